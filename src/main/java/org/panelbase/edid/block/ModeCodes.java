package org.panelbase.edid.block;

import java.util.ArrayList;
import java.util.List;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.VideoMode;

/** The short codes for modes that the base block and the video timing extension share. */
public final class ModeCodes {
    private static final int UNUSED = 0x0101;
    private static final int[][] STANDARD_ASPECTS = {{16, 10}, {4, 3}, {5, 4}, {16, 9}};
    private static final int[][] CVT_ASPECTS = {{4, 3}, {16, 9}, {16, 10}, {15, 9}};

    /** By bit, lowest first; the lowest is 60 Hz with reduced blanking. */
    private static final int[] CVT_RATES = {60, 85, 75, 60, 50};

    private ModeCodes() {}

    /** Two bytes each (E-EDID 1.4, section 3.9). Before EDID 1.3 the first aspect code meant 1:1. */
    public static void readStandard(Region codes, int revision, DisplayFacts facts) {
        if (codes.isAll(1)) {
            codes.field("Standard timings", () -> "none");
            return;
        }
        boolean flagged = false;
        for (Region code : codes.pieces(2)) {
            if (code.u8(0) > 1) {
                VideoMode mode = standardMode(code, revision);
                facts.mode(code, "Standard timing", mode);
                if (!Gtf.hasFrontPorch(mode)) {
                    code.flag(
                            EdidCheck.IMPLAUSIBLE_TIMING,
                            "The standard timing " + mode.describe() + " is too small to have porches.");
                }
                continue;
            }
            code.field("Standard timing", () -> "unused");
            if (code.u16(0) != UNUSED && !flagged) {
                flagged = true;
                code.flag(EdidCheck.UNUSED_TIMING_CODE, "An unused standard timing is " + code.hex() + ", not 01 01.");
            }
        }
    }

    /** Three bytes each (E-EDID 1.4, section 3.10.3.8). */
    public static void readCvt(Region codes, DisplayFacts facts) {
        for (Region code : codes.pieces(3)) {
            if (code.isAll(0)) {
                continue;
            }
            int lines = 2 * (1 + (code.u8(0) | (code.bits(1, 7, 4) << 8)));
            int[] aspect = CVT_ASPECTS[code.bits(1, 3, 2)];
            int width = lines * aspect[0] / aspect[1] / 8 * 8;
            for (int bit = 0; bit < CVT_RATES.length; bit++) {
                if (code.bit(2, bit)) {
                    String label = bit == 0 ? "CVT timing, reduced blanking" : "CVT timing";
                    facts.mode(code, label, VideoMode.progressive(width, lines, CVT_RATES[bit]));
                }
            }
        }
    }

    /** A bit for each mode of a table, from the top bit of the first byte. */
    public static void readBitmap(Region bitmap, String label, List<VideoMode> table, DisplayFacts facts) {
        List<VideoMode> modes = new ArrayList<>();
        for (int index = 0; index < table.size(); index++) {
            if (bitmap.bit(index / 8, 7 - index % 8)) {
                modes.add(table.get(index));
            }
        }
        facts.modes(bitmap, label, modes);
    }

    public static VideoMode standardMode(Region code, int revision) {
        int width = (code.u8(0) + 31) * 8;
        int aspectCode = code.bits(1, 7, 6);
        int[] aspect = STANDARD_ASPECTS[aspectCode];
        int height = aspectCode == 0 && revision < 3 ? width : width * aspect[1] / aspect[0];
        return VideoMode.progressive(width, height, code.bits(1, 5, 0) + 60);
    }
}
