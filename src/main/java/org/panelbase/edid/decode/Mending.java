package org.panelbase.edid.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidField;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.UnitBytes;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.BlockKind;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.displayid.DisplayIdBlocks;

/** Makes changed copies of an EDID. Whoever offers one must label it as not the display's own bytes. */
public final class Mending {
    private static final byte[] HEADER = HexFormat.of().parseHex(BaseBlock.HEADER);
    private static final byte SERIAL_DESCRIPTOR = (byte) 0xFF;
    private static final int DESCRIPTOR_TEXT = 13;
    private static final byte UNUSED_DESCRIPTOR = 0x10;

    private Mending() {}

    /** Whether {@link #mend} has anything to change, in bytes that can be trusted. */
    public static boolean canMend(Edid edid) {
        return obstacle(edid).isEmpty();
    }

    /** Why there is no mended copy. */
    public static Optional<String> obstacle(Edid edid) {
        for (EdidFinding finding : edid.findings()) {
            if (finding.code() == EdidCheck.FAILED_READ || finding.code() == EdidCheck.DOUBTFUL_PASTE) {
                return Optional.of("A mended copy would only make wrong bytes look right. " + finding.message());
            }
        }
        boolean mendable = edid.has(EdidCheck.BAD_CHECKSUM)
                || edid.has(EdidCheck.BAD_HEADER)
                || edid.has(EdidCheck.DISPLAYID_CHECKSUM);
        return mendable && edid.bytes().length >= Edid.BLOCK_SIZE
                ? Optional.empty()
                : Optional.of("This EDID has no wrong header or checksum that could be mended.");
    }

    /** A copy with the right header and checksums. If a wrong data byte caused the mismatch, that byte stays wrong. */
    public static byte[] mend(Edid edid) {
        byte[] bytes = edid.bytes();
        System.arraycopy(HEADER, 0, bytes, 0, Math.min(HEADER.length, bytes.length));
        return sealed(bytes);
    }

    /** A copy without serial numbers. Its checksums are as right or wrong as the original's were. */
    public static byte[] withoutSerials(Edid edid) {
        byte[] original = edid.bytes();
        byte[] bytes = blanked(edid, EnumSet.of(EdidField.Scope.SERIAL));
        for (Region covered : checksummed(original)) {
            int end = covered.offset() + covered.length() - 1;
            int change = 0;
            for (int index = covered.offset(); index < end; index++) {
                change += original[index] - bytes[index];
            }
            bytes[end] = (byte) (original[end] + change);
        }
        return bytes;
    }

    static byte[] blanked(Edid edid, Set<EdidField.Scope> scopes) {
        byte[] bytes = edid.bytes();
        for (UnitBytes part : edid.unitBytes()) {
            if (!scopes.contains(part.scope())) {
                continue;
            }
            Arrays.fill(bytes, part.offset(), part.offset() + part.length(), (byte) 0);
            if (part.length() == DESCRIPTOR_TEXT && bytes[part.offset() - 2] == SERIAL_DESCRIPTOR) {
                // A serial number descriptor becomes an unused one; its tag stands two bytes before its text.
                bytes[part.offset() - 2] = UNUSED_DESCRIPTOR;
            }
        }
        return bytes;
    }

    private static byte[] sealed(byte[] bytes) {
        for (Region covered : checksummed(bytes)) {
            bytes[covered.offset() + covered.length() - 1] = (byte) covered.rightChecksum();
        }
        return bytes;
    }

    /** Each region that ends in a checksum; a DisplayID section comes before the block whose checksum covers it. */
    private static List<Region> checksummed(byte[] bytes) {
        List<Region> regions = new ArrayList<>();
        for (Region block : Region.of(bytes).pieces(Edid.BLOCK_SIZE)) {
            if (block.offset() > 0 && BlockKind.of(block.u8(0)) == BlockKind.DISPLAY_ID) {
                regions.add(DisplayIdBlocks.section(block));
            }
            regions.add(block);
        }
        return regions;
    }
}
