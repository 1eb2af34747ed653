package org.panelbase.app.transfer;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.panelbase.spec.typed.Numeral;

/**
 * What a file shows of its decimal mark, which decides what 1,035 and 1.035 mean in it.
 *
 * @param point whether one of its numbers can only have a decimal point
 * @param semicolons whether they part its cells, as they do where a point groups thousands
 */
record DecimalMarks(boolean point, boolean comma, boolean semicolons) {
    static final DecimalMarks NONE = new DecimalMarks(false, false, false);
    static final DecimalMarks BETWEEN_SEMICOLONS = new DecimalMarks(false, false, true);
    static final DecimalMarks POINT = new DecimalMarks(true, false, false);

    /** These marks, and the one that a cell shows, if any. */
    DecimalMarks and(String cell) {
        if (cell.isEmpty()) {
            return this;
        }
        return Numeral.withUnit(cell)
                .flatMap(figure -> figure.numeral().provenMark())
                .map(mark -> new DecimalMarks(
                        point || mark == Numeral.DecimalMark.POINT,
                        comma || mark == Numeral.DecimalMark.COMMA,
                        semicolons))
                .orElse(this);
    }

    /** Refuses a number with two meanings, unless the file or the plausible range settles it and they do not disagree. */
    BigDecimal read(Numeral numeral, Predicate<BigDecimal> plausible) {
        boolean hasPoint = numeral.written().contains(".");
        Numeral.DecimalMark otherMark = hasPoint ? Numeral.DecimalMark.COMMA : Numeral.DecimalMark.POINT;
        List<BigDecimal> meanings = numeral.meanings(otherMark);
        Optional<BigDecimal> settled = meanings.size() == 2 ? settle(meanings, hasPoint, plausible) : Optional.empty();
        return settled.orElseGet(() -> numeral.readCertain(otherMark));
    }

    /** @param meanings the fraction, and then the whole number */
    private Optional<BigDecimal> settle(List<BigDecimal> meanings, boolean hasPoint, Predicate<BigDecimal> plausible) {
        boolean isShown = point != comma;
        boolean isUsual = hasPoint && !semicolons;
        if (isUsual && isShown && point) {
            // As in an export, which must come back whatever its figures are.
            return Optional.of(meanings.get(0));
        }
        List<BigDecimal> believed = meanings.stream().filter(plausible).toList();
        if (!isShown && !isUsual) {
            return believed.size() == 1 ? Optional.of(believed.get(0)) : Optional.empty();
        }
        BigDecimal meant = meanings.get(isShown && hasPoint != point ? 1 : 0);
        return believed.isEmpty() || believed.contains(meant) ? Optional.of(meant) : Optional.empty();
    }
}
