package org.panelbase.edid.block;

import org.jspecify.annotations.Nullable;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.VideoMode;

/**
 * DisplayID's modes by code or formula, which CTA-861 blocks may carry too. The options are the byte that holds the data
 * block's revision, which has the same layout in both.
 */
public final class DisplayIdModes {
    private static final int TYPE_X_SIZE = 6;

    /** In the order of their values in the options' top two bits. */
    private enum CodeList {
        DMT("DMT ID"),
        CTA("Video code"),
        HDMI("HDMI code");

        private final String label;

        CodeList(String label) {
            this.label = label;
        }

        @Nullable
        VideoMode find(int code) {
            return switch (this) {
                case DMT -> DmtTable.find(code);
                case CTA -> VideoCodeTable.find(code);
                case HDMI -> VideoCodeTable.find(VideoCodeTable.ofHdmiCode(code));
            };
        }
    }

    private DisplayIdModes() {}

    /** Types IV and VIII: codes from one of three lists. Type VIII may give each in two bytes. */
    public static void readCodes(Region options, Region codes, DisplayFacts facts) {
        if (options.bits(0, 7, 6) >= CodeList.values().length) {
            codes.raw("Data");
            options.flag(EdidCheck.RESERVED_VALUE, "The kind of the timing codes is not assigned.");
            return;
        }
        CodeList list = CodeList.values()[options.bits(0, 7, 6)];
        for (Region bytes : codes.entries(options.bit(0, 3) ? 2 : 1, "Timing codes")) {
            String name = list.label + " " + bytes.u16(0);
            VideoMode mode = list.find(bytes.u16(0));
            if (mode == null) {
                bytes.field(name, () -> "not assigned");
                bytes.flag(EdidCheck.RESERVED_VALUE, name + " is not assigned.");
            } else {
                facts.mode(bytes, name, mode);
            }
        }
    }

    /** Width, height and rate, each stored as its value minus 1. A seventh byte may extend the rate. */
    public static void readTypeX(Region options, Region timings, DisplayFacts facts) {
        for (Region bytes : timings.entries(TYPE_X_SIZE + options.bits(0, 6, 4), "Timings")) {
            facts.mode(
                    bytes,
                    "Mode",
                    VideoMode.progressive(1 + bytes.u16(1), 1 + bytes.u16(3), 1 + (bytes.u16(5) & 0x3FF)));
        }
    }
}
