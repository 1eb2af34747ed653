package org.panelbase.edid.base;

import java.util.HexFormat;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.Primaries;
import org.panelbase.edid.Primaries.Xy;
import org.panelbase.edid.block.Region;

/** The primaries and white point (E-EDID 1.4, section 3.7). */
final class ColourPoints {
    private static final int START = 25;
    private static final int SIZE = 10;
    private static final byte[] SRGB = HexFormat.of().parseHex("ee91a3544c99260f5054");

    private ColourPoints() {}

    static Primaries read(Region block, boolean claimsSrgb) {
        Region bytes = block.at(START, SIZE);
        bytes.at(0, 2).raw("Low bits of the coordinates");
        var primaries = new Primaries(
                point(bytes, 0, "Red"), point(bytes, 1, "Green"), point(bytes, 2, "Blue"), point(bytes, 3, "White"));
        if (claimsSrgb != bytes.holds(SRGB)) {
            bytes.flag(
                    EdidCheck.SRGB_MISMATCH,
                    claimsSrgb
                            ? "The sRGB flag is set, but the primaries are not those of sRGB."
                            : "The primaries are those of sRGB, but the sRGB flag is not set.");
        }
        return primaries;
    }

    private static Xy point(Region bytes, int index, String label) {
        int lowBits = (bytes.bigEndian(0, 2) >> (12 - 4 * index)) & 0xF;
        Region high = bytes.at(2 + 2 * index, 2);
        Xy point = Xy.ofFraction((high.u8(0) << 2) | (lowBits >> 2), (high.u8(1) << 2) | (lowBits & 3), 1024);
        high.field(label, point::describe);
        return point;
    }
}
