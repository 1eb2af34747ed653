package org.panelbase.app.transfer;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.panelbase.panel.Panel;
import org.panelbase.sheet.SheetCell;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecForm;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.spec.typed.Numeral;
import org.panelbase.text.BadInput;
import org.panelbase.text.Coded;

/**
 * One part of a spec's value, headed like {@code optical.luminance.min [cd/m²]}.
 *
 * @param unit what a bare number in the column is in
 */
record SpecColumn(Spec spec, Part part, Unit unit) implements SheetColumn {
    public enum Part implements Coded {
        MIN,
        TYP,
        MAX,
        TEXT,
        CONDITION;

        public boolean isNumber() {
            return this != TEXT && this != CONDITION;
        }
    }

    /** Every column that a spec can have, in the sheet's order. */
    public static List<SpecColumn> of(Spec spec) {
        return Arrays.stream(Part.values())
                .filter(part -> spec.numeric() || !part.isNumber())
                .map(part -> new SpecColumn(spec, part, spec.unit()))
                .toList();
    }

    @Override
    public String header() {
        if (part == Part.TEXT && !spec.numeric()) {
            return spec.key();
        }
        return spec.key() + "." + part.code()
                + (part.isNumber() && unit != Unit.NONE ? " [" + unit.symbol() + "]" : "");
    }

    @Override
    public SheetCell read(Panel panel) {
        return read(panel.spec(spec));
    }

    public SheetCell read(SpecValue value) {
        return switch (part) {
            case MIN -> SheetCell.of(value.min());
            case TYP -> SheetCell.of(value.typ());
            case MAX -> SheetCell.of(value.max());
            case TEXT -> SheetCell.of(value.text());
            case CONDITION -> SheetCell.of(value.condition());
        };
    }

    @Override
    public SheetCell parse(String written, DecimalMarks marks) {
        if (!part.isNumber()) {
            return SheetCell.of(written);
        }
        if (Numeral.plain(written).equals("-")) {
            return SheetCell.EMPTY;
        }
        Numeral.WithUnit figure = Numeral.withUnit(written)
                .orElseThrow(() -> BadInput.invalid(
                        "\"" + written + "\" is not a number. Words go in a column " + spec.key() + ".text."));
        Unit given = figure.unit().isEmpty() ? unit : SpecForm.unit(figure.unit(), spec.unit());
        BigDecimal number =
                marks.read(figure.numeral(), meaning -> spec.plausible(given.convert(meaning, spec.unit())));
        return SheetCell.of(Decimals.plain(given.convert(number, spec.unit())));
    }

    @Override
    public Panel write(Panel panel, SheetCell cell) {
        SpecValue old = panel.spec(spec);
        String text = cell.text().isEmpty() ? null : cell.text();
        SpecValue value = switch (part) {
            case MIN -> old.withBounds(cell.number(), old.typ(), old.max(), spec.unit());
            case TYP -> old.withBounds(old.min(), cell.number(), old.max(), spec.unit());
            case MAX -> old.withBounds(old.min(), old.typ(), cell.number(), spec.unit());
            case TEXT -> old.withText(text);
            case CONDITION -> old.withCondition(text);
        };
        // The datasheet's words are no evidence for a value that was changed afterwards.
        return panel.toBuilder()
                .spec(spec, part == Part.CONDITION ? value : value.withSource(value.source(), null))
                .build();
    }
}
