package org.panelbase.panel.comparison;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Delay;
import org.panelbase.panel.DerivedFigures;
import org.panelbase.panel.Packaging;
import org.panelbase.panel.Panel;
import org.panelbase.panel.Rail;
import org.panelbase.panel.SequenceStep;
import org.panelbase.pinout.Connector;
import org.panelbase.spec.Better;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.text.BadInput;

/**
 * Panels side by side, with a row for everything that at least one of them states.
 *
 * @param baseline the id of the panel from which the rows give the others' differences
 */
public record Comparison(
        List<Column> panels,
        List<ComparisonRow> rows,
        @Nullable String baseline) {
    public static final int FEWEST_PANELS = 2;
    public static final int MOST_PANELS = 8;

    public record Column(String id, String manufacturer, String model) {}

    public Comparison(List<Column> panels, List<ComparisonRow> rows) {
        this(panels, rows, null);
    }

    public static void checkCount(int count) {
        if (count < FEWEST_PANELS || count > MOST_PANELS) {
            throw BadInput.parameter(
                    "panels", "Name " + FEWEST_PANELS + " to " + MOST_PANELS + " different panels, not " + count + ".");
        }
    }

    public static Comparison of(List<Panel> panels) {
        return of(panels, null);
    }

    /** The baseline is the id of one of the panels; absent or blank for none. */
    public static Comparison of(List<Panel> panels, @Nullable String baseline) {
        checkCount(panels.size());
        var compared = new Compared(panels, baseline == null || baseline.isBlank() ? null : position(baseline, panels));
        List<Column> columns = panels.stream()
                .map(panel -> new Column(panel.id(), panel.manufacturer(), panel.model()))
                .toList();
        List<ComparisonRow> rows = Stream.of(
                        specRows(compared),
                        railRows(compared),
                        connectorRows(compared),
                        sequenceRows(compared),
                        supplyRows(compared))
                .flatMap(section -> section)
                .filter(ComparisonRow::isStated)
                .toList();
        Integer pinned = compared.baseline();
        return new Comparison(
                columns, rows, pinned == null ? null : columns.get(pinned).id());
    }

    private static int position(String baseline, List<Panel> panels) {
        List<String> ids = panels.stream().map(Panel::id).toList();
        int position = ids.indexOf(baseline.strip().toLowerCase(Locale.ROOT));
        if (position < 0) {
            throw BadInput.parameter("baseline", "Must be one of the compared panels: " + String.join(", ", ids) + ".");
        }
        return position;
    }

    private static Stream<ComparisonRow> specRows(Compared compared) {
        List<Map<Spec, SpecValue>> specs =
                compared.panels().stream().map(DerivedFigures::withPrinted).toList();
        return Arrays.stream(Spec.values())
                .map(spec -> ComparisonRow.of(
                        spec.key(),
                        spec.label(),
                        spec.group().label(),
                        spec.better(),
                        specs.stream()
                                .map(all -> all.getOrDefault(spec, SpecValue.ABSENT))
                                .toList(),
                        compared.baseline()));
    }

    private static Stream<ComparisonRow> connectorRows(Compared compared) {
        var section = new Section("connector", "Main connector", compared);
        return Stream.of(
                section.row(
                        "pins",
                        "Pins",
                        panel -> panel.mainConnector()
                                .map(Connector::positions)
                                .filter(count -> count > 0)
                                .map(Comparison::count)),
                section.row(
                        "pitch",
                        "Pitch",
                        panel -> panel.mainConnector()
                                .map(Connector::pitchMm)
                                .map(pitch -> SpecValue.typical(pitch, Unit.MILLIMETRE))),
                section.row(
                        "part",
                        "Part",
                        panel -> panel.mainConnector().map(Connector::part).map(SpecValue::ofText)),
                section.row(
                        "mate",
                        "Cable plug",
                        panel -> panel.mainConnector().map(Connector::mate).map(SpecValue::ofText)),
                section.row(
                        "form",
                        "Takes",
                        panel -> panel.mainConnector()
                                .map(Connector::form)
                                .map(form -> SpecValue.ofText(form.code().replace('-', ' ')))),
                section.row(
                        "contact-side",
                        "Contact side",
                        panel -> panel.mainConnector()
                                .map(Connector::contactSide)
                                .map(side -> SpecValue.ofText(side.code()))));
    }

    private static Stream<ComparisonRow> railRows(Compared compared) {
        var section = new Section("rail", "Further rails", compared);
        return compared.panels().stream()
                .flatMap(panel -> panel.rails().stream())
                .map(rail -> rail.name().toUpperCase(Locale.ROOT))
                .distinct()
                .flatMap(name -> {
                    Function<Panel, Optional<Rail>> railOf = panel -> panel.rails().stream()
                            .filter(rail -> rail.name().equalsIgnoreCase(name))
                            .findFirst();
                    return Stream.of(
                            section.row(name, name, railOf.andThen(rail -> rail.map(Rail::operating))),
                            section.row(
                                    name + ".limit",
                                    name + " limit",
                                    railOf.andThen(rail -> rail.map(Rail::absoluteMaxV)
                                            .map(limit -> SpecValue.of(null, null, limit, Unit.VOLT)))));
                });
    }

    private static Stream<ComparisonRow> sequenceRows(Compared compared) {
        var section = new Section("sequence", "Power sequence", compared);
        return Arrays.stream(Delay.values())
                .map(delay -> section.row(
                        delay.code(), delay.label(), panel -> panel.delay(delay).map(SequenceStep::limits)));
    }

    private static Stream<ComparisonRow> supplyRows(Compared compared) {
        var section = new Section("supply", "Packaging and supply", compared);
        return Stream.of(
                section.row(
                        "panels-per-carton",
                        "Panels per carton",
                        panel -> Optional.ofNullable(panel.packaging())
                                .map(Packaging::panelsPerCarton)
                                .map(Comparison::count)),
                section.row(
                        "lifecycle",
                        "Lifecycle",
                        panel -> Optional.ofNullable(panel.lifecycle())
                                .map(lifecycle -> SpecValue.ofText(lifecycle.label()))));
    }

    private static SpecValue count(int count) {
        return SpecValue.typical(BigDecimal.valueOf(count), Unit.NONE);
    }

    /** The baseline is a position among the panels. */
    private record Compared(List<Panel> panels, @Nullable Integer baseline) {}

    /** Rows for facts that are not specs. */
    private record Section(String prefix, String title, Compared compared) {
        ComparisonRow row(String key, String label, Function<Panel, Optional<SpecValue>> fact) {
            List<SpecValue> values = compared.panels().stream()
                    .map(panel -> fact.apply(panel).orElse(SpecValue.ABSENT))
                    .toList();
            return ComparisonRow.of(prefix + "." + key, label, title, Better.NEITHER, values, compared.baseline());
        }
    }
}
