package org.panelbase.edid.edit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Objects;
import org.panelbase.edid.BuiltIn;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.BlockKind;
import org.panelbase.edid.block.Region;

/**
 * A DisplayID block without timings or checksums. A new extension is DisplayID and not CTA-861, since that would oblige
 * a panel to list 640 × 480.
 */
final class NewDisplayIdBlock {
    private static final int VERSION_1_3 = 0x13;
    private static final int PANEL = 2;
    private static final int MONITOR = 3;
    private static final int FIRST_YEAR = 2000;

    private static final int ANALOG = 0x0;
    private static final int DISPLAY_PORT = 0xA;
    private static final int OTHER_DIGITAL = 0xB;

    private NewDisplayIdBlock() {}

    /** The first section must say what the product is. Its three data blocks repeat what the base block says. */
    static byte[] first(Edid edid, DetailedTiming preferred) {
        byte[] bytes = new byte[Edid.BLOCK_SIZE];
        ByteBuffer block = putHeader(bytes, VERSION_1_3, BuiltIn.isLikely(edid) ? PANEL : MONITOR);
        int bits = Objects.requireNonNullElse(edid.summary().bitsPerColor(), 8);
        putProduct(block, edid.identity());
        putParameters(block, edid, preferred, bits);
        putInterface(block, edid.summary().input(), bits);
        return bytes;
    }

    static byte[] further(int version) {
        byte[] bytes = new byte[Edid.BLOCK_SIZE];
        putHeader(bytes, version, 0);
        return bytes;
    }

    private static ByteBuffer putHeader(byte[] bytes, int version, int productType) {
        return TimingBytes.writerOf(bytes)
                .put((byte) BlockKind.DISPLAY_ID.tag())
                .put((byte) version)
                .put((byte) DisplayIdExtension.MAX_LENGTH)
                .put((byte) productType)
                .put((byte) 0);
    }

    /** DisplayID 1.3, section 4.1, without serial number and name. */
    private static void putProduct(ByteBuffer block, EdidIdentity identity) {
        start(block, 0x00, 12)
                .put(identity.manufacturer().getBytes(US_ASCII))
                .putShort((short) identity.productCode())
                .putInt(0)
                .put((byte) 0)
                .put((byte) Math.max(0, identity.year() - FIRST_YEAR))
                .put((byte) 0);
    }

    /** Section 4.2. */
    private static void putParameters(ByteBuffer block, Edid edid, DetailedTiming preferred, int bits) {
        ImageSize size = Objects.requireNonNullElse(BaseBlock.screenSize(Region.of(edid.bytes())), new ImageSize(0, 0));
        Double gamma = edid.summary().gamma();
        double aspect = (double) Math.max(preferred.hActive(), preferred.vActive())
                / Math.min(preferred.hActive(), preferred.vActive());
        start(block, 0x01, 12)
                .putShort((short) (10 * size.widthMm()))
                .putShort((short) (10 * size.heightMm()))
                .putShort((short) preferred.hActive())
                .putShort((short) preferred.vActive())
                .put((byte) 0)
                .put((byte) (gamma == null ? 0xFF : hundredthsAboveOne(gamma)))
                .put((byte) hundredthsAboveOne(aspect))
                .put((byte) (((bits - 1) << 4) | (bits - 1)));
    }

    /** Section 4.13: one link of the kind, which takes RGB at the depth. */
    private static void putInterface(ByteBuffer block, String input, int bits) {
        int kind = switch (input) {
            case "analog" -> ANALOG;
            case "DisplayPort" -> DISPLAY_PORT;
            default -> OTHER_DIGITAL;
        };
        start(block, 0x0F, 10)
                .put((byte) (kind == ANALOG ? 0 : (kind << 4) | 1))
                .put((byte) 0)
                .put((byte) (1 << (bits / 2 - 3)));
    }

    private static ByteBuffer start(ByteBuffer block, int tag, int length) {
        return block.put((byte) tag).put((byte) 0).put((byte) length);
    }

    private static int hundredthsAboveOne(double figure) {
        return (int) Math.min(0xFF, Math.round(100 * figure) - 100);
    }
}
