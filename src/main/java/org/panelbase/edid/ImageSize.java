package org.panelbase.edid;

import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Unit;

public record ImageSize(int widthMm, int heightMm) {
    /** Null unless both sides are given. */
    public static @Nullable ImageSize of(int widthMm, int heightMm) {
        return widthMm > 0 && heightMm > 0 ? new ImageSize(widthMm, heightMm) : null;
    }

    /** Rounded to a tenth. */
    public double diagonalInches() {
        return Math.round(Math.hypot(widthMm, heightMm) / Unit.MM_PER_INCH * 10) / 10.0;
    }

    public String describe() {
        return widthMm + " × " + heightMm + " mm";
    }
}
