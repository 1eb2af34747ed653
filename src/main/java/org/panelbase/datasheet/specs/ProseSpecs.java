package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.PrintedNumber;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.pinout.Bus;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.wording.Phrases;

/** Reads the specs that are words, and the figures that sheets give in a sentence or a test's conditions. */
final class ProseSpecs {
    private static final int MAX_TEXT_LENGTH = 120;
    private static final Map<Spec, Pattern> LABELS = new EnumMap<>(Map.of(
            Spec.PIXEL_ARRANGEMENT, Wording.label("prose.arrangement", Spec.PIXEL_ARRANGEMENT),
            Spec.DISPLAY_MODE, Wording.label("prose.mode-label", Spec.DISPLAY_MODE),
            Spec.COLORS, Wording.label("prose.colours", Spec.COLORS),
            Spec.SURFACE, Wording.label("prose.surface", Spec.SURFACE),
            Spec.TOUCH, Wording.label("prose.touch", Spec.TOUCH),
            Spec.COMPLIANCE, Wording.label("prose.compliance", Spec.COMPLIANCE)));
    private static final Pattern STRIPES = Phrases.named("prose.stripes");
    private static final Pattern COMPLIES = Phrases.named("prose.complies");
    private static final Pattern COUNTS_COLOURS = Phrases.named("prose.colour-count");
    private static final Pattern DITHERED = Phrases.named("prose.dithered");
    private static final Pattern DEPTH = Phrases.named("prose.colour-depth");
    private static final Pattern CLOCK_LIMIT = Phrases.named("prose.clock-limit");
    private static final Pattern MTBF = Phrases.named("prose.mtbf");
    private static final Pattern DE_ONLY = Phrases.named("prose.de-only");
    private static final Pattern MAPPING = Phrases.named("prose.lvds-mapping");
    private static final Pattern MODE = Phrases.named("prose.display-mode");

    private ProseSpecs() {}

    static void read(Datasheet sheet, List<ParameterEntry> entries, SpecReadings readings) {
        entries.stream()
                .filter(entry -> entry.form() == ParameterEntry.Form.SUMMARY
                        || !entry.value().isEmpty())
                .forEach(entry -> text(entry, readings));
        boolean lvds = readings.best(Spec.INTERFACE_TYPE)
                .flatMap(type -> Bus.labelled(type.value().text()))
                .equals(Optional.of(Bus.LVDS));
        for (Line line : sheet.lines()) {
            if (line.about(Topic.REVISIONS)) {
                continue;
            }
            figure(CLOCK_LIMIT, Spec.PIXEL_CLOCK_LIMIT, Bound.MAX, line, readings);
            figure(MTBF, Spec.MTBF, Bound.MIN, line, readings);
            if (line.has(DE_ONLY)) {
                readings.add(SpecReading.of(Spec.SYNC_MODE, SpecValue.ofText("DE only"), line, SpecReading.IN_PROSE));
            }
            if (lvds) {
                mapping(line, readings);
            }
        }
    }

    private static void text(ParameterEntry entry, SpecReadings readings) {
        String value = entry.value().strip();
        if (value.isEmpty() || value.length() > MAX_TEXT_LENGTH || value.equalsIgnoreCase("TBD")) {
            return;
        }
        LABELS.forEach((spec, label) -> {
            boolean isResolution = spec == Spec.PIXEL_ARRANGEMENT
                    && !STRIPES.matcher(Printed.words(value)).find();
            if (entry.says(label) && !isResolution && readsAs(spec, Printed.words(value))) {
                readings.add(SpecReading.of(spec, SpecValue.ofText(value), entry.line(), SpecReading.IN_SUMMARY)
                        .from(entry));
                Matcher depth = DEPTH.matcher(Printed.words(value));
                // With dithering, the input is deeper than the drivers that the sheet names.
                if (spec == Spec.COLORS
                        && depth.find()
                        && !DITHERED.matcher(Printed.words(value)).find()) {
                    readings.add(SpecReading.number(
                            Spec.COLOR_DEPTH, new BigDecimal(depth.group(1)), entry.line(), SpecReading.IN_SUMMARY));
                }
            }
        });
    }

    /** The same labels stand in the table of contents, over a product's name, and in the notes of a drawing. */
    private static boolean readsAs(Spec spec, String value) {
        return switch (spec) {
            case DISPLAY_MODE -> MODE.matcher(value).find();
            case COLORS -> COUNTS_COLOURS.matcher(value).find();
            case COMPLIANCE -> COMPLIES.matcher(value).find();
            default -> !value.matches("\\d{1,2}|\\W*");
        };
    }

    private static void figure(Pattern phrase, Spec spec, Bound bound, Line line, SpecReadings readings) {
        Matcher found = phrase.matcher(line.words());
        if (found.find()) {
            SpecReading.plausible(spec, Map.of(bound, PrintedNumber.parse(found.group(1))), line, SpecReading.IN_PROSE)
                    .ifPresent(readings::add);
        }
    }

    private static void mapping(Line line, SpecReadings readings) {
        Matcher named = MAPPING.matcher(line.words());
        if (line.words().contains("jeida") && line.words().contains("vesa")) {
            readings.add(
                    SpecReading.of(Spec.LVDS_MAPPING, SpecValue.ofText("selectable"), line, SpecReading.FROM_PINS));
        } else if (named.find()) {
            readings.add(SpecReading.of(
                    Spec.LVDS_MAPPING,
                    SpecValue.ofText(named.group(1).toUpperCase(Locale.ROOT)),
                    line,
                    SpecReading.IN_PROSE));
        }
    }
}
