package org.panelbase.edid.edit;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.Primaries;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.decode.EdidDecoder;

/**
 * An EDID 1.4 of one block and one timing. It carries no maker's code, and a text that says that it was built.
 *
 * @param name cut to the 13 characters that fit
 * @param bitsPerColor null, or a depth for which EDID has no code, leaves it open
 * @param timing must fit an 18-byte descriptor
 */
public record NewBaseBlock(
        int productCode,
        String name,
        int modelYear,
        boolean displayPort,
        @Nullable Integer bitsPerColor,
        @Nullable ImageSize size,
        Primaries primaries,
        DetailedTiming timing) {
    public static final Primaries SRGB = new Primaries(
            new Primaries.Xy(0.64, 0.33),
            new Primaries.Xy(0.30, 0.60),
            new Primaries.Xy(0.15, 0.06),
            new Primaries.Xy(0.3127, 0.3290));

    private static final int FIRST_YEAR = 1990;
    private static final int MODEL_YEAR = 0xFF;
    private static final int DIGITAL = 0x80;
    private static final int DISPLAY_PORT = 5;
    private static final int GAMMA_2_2 = 120;
    private static final int FIRST_TIMING_IS_NATIVE = 0x02;
    private static final int IS_SRGB = 0x04;
    private static final int NAME_TAG = 0xFC;
    private static final int TEXT_TAG = 0xFE;
    private static final int TEXT_SIZE = 13;

    public Edid write() {
        byte[] colours = colours(primaries);
        byte[] bytes = new byte[Edid.BLOCK_SIZE];
        TimingBytes.writerOf(bytes)
                .put(HexFormat.of().parseHex(BaseBlock.HEADER))
                .putShort(Short.reverseBytes((short) EdidIdentity.packed(EdidIdentity.BUILT_MANUFACTURER)))
                .putShort((short) productCode)
                .putInt(0)
                .put(new byte[] {(byte) MODEL_YEAR, (byte) (modelYear - FIRST_YEAR), 1, 4})
                .put((byte) (DIGITAL | (depthCode() << 4) | (displayPort ? DISPLAY_PORT : 0)))
                .put(centimetres(size == null ? 0 : size.widthMm()))
                .put(centimetres(size == null ? 0 : size.heightMm()))
                .put((byte) GAMMA_2_2)
                .put((byte) (FIRST_TIMING_IS_NATIVE | (Arrays.equals(colours, colours(SRGB)) ? IS_SRGB : 0)))
                .put(colours)
                .put(HexFormat.of().parseHex("000000" + "0101".repeat(8)))
                .put(TimingBytes.descriptor(timing, size))
                .put(BaseDescriptors.unused())
                .put(text(NAME_TAG, name))
                .put(text(TEXT_TAG, EdidIdentity.BUILT_TEXT));
        bytes[Edid.BLOCK_SIZE - 1] = (byte) Region.of(bytes).rightChecksum();
        return EdidDecoder.decode(bytes);
    }

    private int depthCode() {
        return bitsPerColor == null ? 0 : 1 + List.of(6, 8, 10, 12, 14, 16).indexOf(bitsPerColor);
    }

    private static byte centimetres(int millimetres) {
        return (byte) (millimetres == 0 ? 0 : Math.max(1, Math.round(millimetres / 10.0)));
    }

    /** The two low bits of all eight coordinates, then their high bytes. */
    private static byte[] colours(Primaries primaries) {
        byte[] bytes = new byte[10];
        int index = 0;
        for (Primaries.Xy point : List.of(primaries.red(), primaries.green(), primaries.blue(), primaries.white())) {
            for (double coordinate : new double[] {point.x(), point.y()}) {
                int steps = (int) Math.min(1023, Math.round(coordinate * 1024));
                bytes[index / 4] |= (byte) ((steps & 3) << (6 - 2 * (index % 4)));
                bytes[2 + index] = (byte) (steps >> 2);
                index++;
            }
        }
        return bytes;
    }

    private static byte[] text(int tag, String text) {
        String printable = text.replaceAll("[^!-~]+", " ").strip();
        String cut = (printable.isEmpty() ? "Panel" : printable.substring(0, Math.min(TEXT_SIZE, printable.length())))
                .strip();
        return ByteBuffer.allocate(5 + TEXT_SIZE)
                .put(new byte[] {0, 0, 0, (byte) tag, 0})
                .put((cut + "\n" + " ".repeat(TEXT_SIZE)).getBytes(US_ASCII), 0, TEXT_SIZE)
                .array();
    }
}
