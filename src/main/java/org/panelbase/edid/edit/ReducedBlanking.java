package org.panelbase.edid.edit;

import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;

/** VESA's Coordinated Video Timings with reduced blanking. A width is taken as it is, and not rounded to eight pixels. */
enum ReducedBlanking {
    /** 160 pixels of blanking, and a clock in steps of 0.25 MHz. */
    VERSION_1,
    /** 80 pixels of blanking, and the exact rate. */
    VERSION_2;

    private static final double MIN_BLANKING_MICROSECONDS = 460;

    /** The vertical sync of version 1 tells the aspect ratio: across, down and the lines of sync. */
    private static final int[][] SYNC_BY_ASPECT = {{4, 3, 4}, {16, 9, 5}, {16, 10, 6}, {5, 4, 7}, {15, 9, 7}};

    private static final int SYNC_OF_OTHER_ASPECTS = 10;

    DetailedTiming timing(int width, int height, double hertz) {
        double lineMicroseconds = (1e6 / hertz - MIN_BLANKING_MICROSECONDS) / height;
        int lines = (int) (MIN_BLANKING_MICROSECONDS / lineMicroseconds) + 1;
        if (this == VERSION_1) {
            int sync = syncFor(width, height);
            var vertical = new Axis(height, Math.max(lines, 3 + sync + 7), 3, sync, false);
            return timing(new Axis(width, 160, 48, 32, true), vertical, hertz, 250);
        }
        int blanking = Math.max(lines, 1 + 8 + 6);
        return timing(
                new Axis(width, 80, 8, 32, true), new Axis(height, blanking, blanking - 8 - 6, 8, false), hertz, 1);
    }

    private static DetailedTiming timing(Axis horizontal, Axis vertical, double hertz, int stepKhz) {
        double khz = hertz * horizontal.total() * vertical.total() / 1000;
        return new DetailedTiming(stepKhz * (int) (khz / stepKhz), horizontal, vertical, false, null, 0);
    }

    private static int syncFor(int width, int height) {
        for (int[] aspect : SYNC_BY_ASPECT) {
            if (height * aspect[0] == width * aspect[1]) {
                return aspect[2];
            }
        }
        return SYNC_OF_OTHER_ASPECTS;
    }
}
