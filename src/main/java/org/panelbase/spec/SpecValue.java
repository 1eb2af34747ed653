package org.panelbase.spec;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a datasheet says about one spec. A bound that it leaves out is null, never zero.
 *
 * @param text the value of a text spec; on a numeric spec, words printed in place of a number or beside it ("TBD")
 * @param source the datasheet's section
 */
public record SpecValue(
        @Nullable BigDecimal min,
        @Nullable BigDecimal typ,
        @Nullable BigDecimal max,
        @Nullable String text,
        @Nullable String unit,
        @Nullable String condition,
        @Nullable String source,
        @Nullable Evidence evidence) {

    public static final SpecValue ABSENT = new SpecValue(null, null, null, null, null, null, null, null);

    public SpecValue {
        min = Decimals.plainOrNull(min);
        typ = Decimals.plainOrNull(typ);
        max = Decimals.plainOrNull(max);
    }

    public static SpecValue of(
            @Nullable BigDecimal min, @Nullable BigDecimal typ, @Nullable BigDecimal max, Unit unit) {
        return ABSENT.withBounds(min, typ, max, unit);
    }

    public static SpecValue typical(BigDecimal typ, Unit unit) {
        return of(null, typ, null, unit);
    }

    public static SpecValue ofText(String text) {
        return ABSENT.withText(text);
    }

    public SpecValue withBounds(
            @Nullable BigDecimal min, @Nullable BigDecimal typ, @Nullable BigDecimal max, Unit unit) {
        return new SpecValue(
                min, typ, max, text, unit == Unit.NONE ? null : unit.symbol(), condition, source, evidence);
    }

    public SpecValue withText(@Nullable String text) {
        return new SpecValue(min, typ, max, text, unit, condition, source, evidence);
    }

    public SpecValue withCondition(@Nullable String condition) {
        return new SpecValue(min, typ, max, text, unit, condition, source, evidence);
    }

    public SpecValue withSource(@Nullable String source, @Nullable Evidence evidence) {
        return new SpecValue(min, typ, max, text, unit, condition, source, evidence);
    }

    public @Nullable BigDecimal bound(Bound bound) {
        return switch (bound) {
            case MIN -> min;
            case TYP -> typ;
            case MAX -> max;
        };
    }

    /** The one figure that stands for the value: typ, else max, else min. */
    public @Nullable BigDecimal nominal() {
        return typ != null ? typ : max != null ? max : min;
    }

    /** The least printed figure: min, else typ, else max. */
    public @Nullable BigDecimal lowest() {
        return min != null ? min : typ != null ? typ : max;
    }

    /** The greatest printed figure: max, else typ, else min. */
    public @Nullable BigDecimal highest() {
        return max != null ? max : typ != null ? typ : min;
    }

    public boolean hasNumber() {
        return nominal() != null;
    }

    /** Whether both state the same figures or words, wherever and under whatever condition they were printed. */
    public boolean saysTheSameAs(SpecValue other) {
        return Decimals.same(min, other.min)
                && Decimals.same(typ, other.typ)
                && Decimals.same(max, other.max)
                && (hasNumber() || String.valueOf(text).equalsIgnoreCase(String.valueOf(other.text)));
    }

    /** A unit as it follows a figure. */
    public static String afterFigure(@Nullable String unit) {
        return unit == null ? "" : unit.equals("°") ? unit : " " + unit;
    }

    /** The value in a few words: "3 to 3.6 V (typ 3.3)", "300 cd/m² (min 255)", "max 370 g". Empty if absent. */
    public String describe() {
        String suffix = afterFigure(unit);
        if (min != null && max != null) {
            return min.toPlainString() + " to " + max.toPlainString() + suffix
                    + (typ == null ? "" : " (typ " + typ.toPlainString() + ")");
        }
        String limit = min != null ? "min " + min.toPlainString() : max != null ? "max " + max.toPlainString() : "";
        if (typ != null) {
            return typ.toPlainString() + suffix + (limit.isEmpty() ? "" : " (" + limit + ")");
        }
        return limit.isEmpty() ? Objects.requireNonNullElse(text, "") : limit + suffix;
    }
}
