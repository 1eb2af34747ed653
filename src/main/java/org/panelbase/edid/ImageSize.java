package org.panelbase.edid;

import org.jspecify.annotations.Nullable;
import org.panelbase.spec.TradeSize;

public record ImageSize(int widthMm, int heightMm) {
    /** Null unless both sides are given. */
    public static @Nullable ImageSize of(int widthMm, int heightMm) {
        return widthMm > 0 && heightMm > 0 ? new ImageSize(widthMm, heightMm) : null;
    }

    /** The size under which such a picture is sold. */
    public double diagonalInches() {
        return TradeSize.ofArea(widthMm, heightMm).doubleValue();
    }

    public String describe() {
        return widthMm + " × " + heightMm + " mm";
    }
}
