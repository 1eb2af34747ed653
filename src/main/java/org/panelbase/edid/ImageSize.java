package org.panelbase.edid;

import org.jspecify.annotations.Nullable;

public record ImageSize(int widthMm, int heightMm) {
    private static final double MM_PER_INCH = 25.4;

    /** Null unless both sides are given. */
    public static @Nullable ImageSize of(int widthMm, int heightMm) {
        return widthMm > 0 && heightMm > 0 ? new ImageSize(widthMm, heightMm) : null;
    }

    /** Rounded to a tenth. */
    public double diagonalInches() {
        return Math.round(Math.hypot(widthMm, heightMm) / MM_PER_INCH * 10) / 10.0;
    }

    public String describe() {
        return widthMm + " × " + heightMm + " mm";
    }
}
