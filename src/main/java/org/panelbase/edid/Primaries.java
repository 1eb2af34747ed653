package org.panelbase.edid;

import java.util.Locale;

/** CIE 1931 coordinates. An EDID stores them in steps of 1/1024; here they have four decimals. */
public record Primaries(Xy red, Xy green, Xy blue, Xy white) {
    public record Xy(double x, double y) {
        public static Xy ofFraction(int x, int y, double denominator) {
            return new Xy(Math.round(x / denominator * 1e4) / 1e4, Math.round(y / denominator * 1e4) / 1e4);
        }

        /** Some panels leave the coordinates at zero. */
        public boolean stated() {
            return x > 0 && y > 0;
        }

        public String describe() {
            return String.format(Locale.ROOT, "%.4f, %.4f", x, y);
        }
    }
}
