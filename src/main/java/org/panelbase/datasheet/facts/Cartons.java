package org.panelbase.datasheet.facts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.PrintedNumber;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.panel.Packaging;
import org.panelbase.text.wording.Phrases;

/** Reads how the panels are packed and stacked. */
public final class Cartons {
    private static final String NUMBER = "(" + PrintedNumber.NUMBER + ")";
    private static final String SIDE = NUMBER + " ?(?:mm)? ?(?:\\([lwhd]\\))? ?(?:mm)?";
    private static final Pattern SIZE =
            Pattern.compile(SIDE + " ?[x×*\uFFFD] ?" + SIDE + "(?: ?[x×*\uFFFD] ?" + SIDE + ")?");
    private static final List<Pattern> QUANTITY =
            List.of(Phrases.named("packing.panels-per-carton"), Phrases.named("packing.carton-quantity"));
    private static final Pattern WEIGHT = Phrases.named("packing.weight");
    private static final Pattern PLAN = Phrases.named("packing.transport");
    private static final Pattern TIER = Phrases.named("packing.layers");
    private static final Pattern BOXES = Phrases.named("packing.cartons-per-pallet");
    private static final Pattern PANELS = Phrases.named("packing.panels-per-pallet");
    private static final Pattern CARTON = Phrases.named("packing.carton");
    private static final Pattern PALLET = Phrases.named("packing.pallet");
    private static final Pattern LABEL = Phrases.named("packing.label");
    private static final int MIN_CARTON_MM = 100;

    private Cartons() {}

    public static Optional<Packaging> read(Datasheet sheet, DraftNotes notes) {
        List<Line> lines = sheet.about(Topic.PACKING).toList();
        Optional<Line> first = lines.stream()
                .filter(line -> quantity(line).isPresent() || size(line, CARTON).isPresent())
                .findFirst();
        first.ifPresent(line -> notes.read("packaging", line.row()));
        return first.map(line -> new Packaging(
                first(lines, Cartons::quantity),
                first(
                        lines,
                        other -> other.has(PALLET)
                                ? Optional.empty()
                                : group(WEIGHT, other)
                                        .filter(digits -> digits.matches(NUMBER))
                                        .map(PrintedNumber::parse)),
                first(lines, other -> size(other, CARTON)),
                first(lines, other -> size(other, PALLET)),
                lines.stream().flatMap(other -> plan(other).stream()).limit(10).toList(),
                line.section().source(),
                DraftNotes.evidence(line.row())));
    }

    private static Optional<Integer> quantity(Line line) {
        return QUANTITY.stream()
                .flatMap(wording -> group(wording, line).stream())
                .map(Integer::valueOf)
                .filter(count -> count > 0)
                .findFirst();
    }

    private static Optional<Packaging.Size> size(Line line, Pattern of) {
        Matcher size = SIZE.matcher(line.words());
        String before = size.find() ? line.words().substring(0, size.start()) : "";
        if (!of.matcher(before).find() || LABEL.matcher(before).find()) {
            return Optional.empty();
        }
        BigDecimal height = size.group(3) == null ? null : PrintedNumber.parse(size.group(3));
        return Optional.of(new Packaging.Size(
                        PrintedNumber.parse(size.group(1)), PrintedNumber.parse(size.group(2)), height))
                .filter(read -> read.length().intValue() >= MIN_CARTON_MM);
    }

    private static Optional<Packaging.PalletPlan> plan(Line line) {
        List<Packaging.Tier> stacks = TIER.matcher(line.words())
                .results()
                .map(tier -> new Packaging.Tier(
                        Integer.parseInt(tier.group(1)) * Integer.parseInt(tier.group(2)),
                        Integer.parseInt(tier.group(3))))
                .toList();
        return group(PLAN, line)
                .filter(transport -> !stacks.isEmpty())
                .map(transport -> new Packaging.PalletPlan(
                        transport.replace('_', ' '),
                        stacks,
                        group(BOXES, line).map(Integer::valueOf).orElse(null),
                        group(PANELS, line).map(Integer::valueOf).orElse(null)));
    }

    private static Optional<String> group(Pattern pattern, Line line) {
        return pattern.matcher(line.words())
                .results()
                .map(found -> found.group(1))
                .findFirst();
    }

    private static <T> @Nullable T first(List<Line> lines, Function<Line, Optional<T>> reading) {
        return lines.stream()
                .flatMap(line -> reading.apply(line).stream())
                .findFirst()
                .orElse(null);
    }
}
