package org.panelbase.spec;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import org.panelbase.text.DataFile;

/**
 * The size in inches under which a picture is sold. It is not always the rounded diagonal: 344 × 193 mm is 15.53 inches
 * and sold as 15.6. The active areas that have a customary size are in {@code trade-sizes.csv}.
 */
public final class TradeSize {
    private static final List<Area> CUSTOMARY = DataFile.rows(
            "/trade-sizes.csv",
            row -> new Area(
                    new BigDecimal(row.get("inches")),
                    Double.parseDouble(row.get("width mm")),
                    Double.parseDouble(row.get("height mm"))));
    private static final double TOLERANCE_MM = 2;
    private static final double CENTIMETRE_TOLERANCE_MM = 7;

    private record Area(BigDecimal inches, double longer, double shorter) {
        double distanceTo(double otherLonger, double otherShorter) {
            return Math.hypot(longer - otherLonger, shorter - otherShorter);
        }
    }

    private TradeSize() {}

    /** Whole millimetres are taken as cut off, and whole centimetres as rounded, which is how EDIDs give them. */
    public static BigDecimal ofArea(double widthMm, double heightMm) {
        boolean centimetres = widthMm % 10 == 0 && heightMm % 10 == 0;
        double cutOff = !centimetres && widthMm % 1 == 0 && heightMm % 1 == 0 ? 0.5 : 0;
        double longer = Math.max(widthMm, heightMm) + cutOff;
        double shorter = Math.min(widthMm, heightMm) + cutOff;
        return CUSTOMARY.stream()
                .min(Comparator.comparingDouble(area -> area.distanceTo(longer, shorter)))
                .filter(area ->
                        area.distanceTo(longer, shorter) <= (centimetres ? CENTIMETRE_TOLERANCE_MM : TOLERANCE_MM))
                .map(Area::inches)
                .orElseGet(() -> ofDiagonal(Math.hypot(longer, shorter)));
    }

    /** Rounded twice, as the trade does: 15.547 inches becomes 15.55 and then 15.6. */
    public static BigDecimal ofDiagonal(double millimetres) {
        return Decimals.rounded(
                Decimals.rounded(millimetres / Unit.MM_PER_INCH, 2).doubleValue(), 1);
    }
}
