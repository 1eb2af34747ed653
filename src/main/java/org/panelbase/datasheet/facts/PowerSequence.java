package org.panelbase.datasheet.facts;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.PrintedNumber;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.panel.Delay;
import org.panelbase.panel.SequenceStep;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Unit;
import org.panelbase.text.wording.Phrases;

/**
 * Reads the delays of the power sequence. A delay gets a meaning only from its own description: makers number them
 * differently, and the diagram is a picture.
 */
public final class PowerSequence {
    private static final Pattern LABEL = Pattern.compile("t[a-z]{0,5}\\d{0,2}[a-z]?");
    private static final Pattern NUMBERED = Pattern.compile("t\\d{1,2}");
    /** A term of a sum has no limit of its own. A sign without a character is "≤" in a chain, but may be the next one's bullet. */
    private static final Pattern INEQUALITY = Pattern.compile(
            "(?:(?<![\\w.])([\\d.]+) ?(?:(m?s)(?:ec)?)? ?[<≤≦\\uFFFD]=? ?)?(?<!\\+ ?)\\b(t ?\\d{1,2})\\b(?! ?\\+)"
                    + "(?: ?([<≤≦>≥≧]|\\uFFFD(?! ?[\\d.]+ ?m?s\\w* ?[<≤≦\\uFFFD] ?t))=? ?([\\d.]+) ?(m?s))?");

    private static final Pattern WARNING = Phrases.named("power-sequence.warning");
    private static final Pattern LEGEND = Phrases.named("power-sequence.legend");

    private static final List<Map.Entry<Delay, Pattern>> MEANINGS = List.of(
            meaning(Delay.BACKLIGHT_POWER_RISE, "power-sequence.backlight-power-rise"),
            meaning(Delay.BACKLIGHT_POWER_FALL, "power-sequence.backlight-power-fall"),
            meaning(Delay.POWER_RISE, "power-sequence.power-rise"),
            meaning(Delay.POWER_FALL, "power-sequence.power-fall"),
            meaning(Delay.POWER_TO_BLACK_VIDEO, "power-sequence.power-to-black-video"),
            meaning(Delay.HPD_TO_LINK_TRAINING, "power-sequence.hpd-to-link-training"),
            meaning(Delay.POWER_TO_HPD, "power-sequence.power-to-hpd"),
            meaning(Delay.LINK_TRAINING, "power-sequence.link-training"),
            meaning(Delay.LINK_IDLE, "power-sequence.link-idle"),
            meaning(Delay.VIDEO_END_TO_POWER_OFF, "power-sequence.video-end-to-power-off"),
            meaning(Delay.VIDEO_TO_PICTURE, "power-sequence.video-to-picture"),
            meaning(Delay.VIDEO_TO_BACKLIGHT, "power-sequence.video-to-backlight"),
            meaning(Delay.BACKLIGHT_OFF_TO_VIDEO_END, "power-sequence.backlight-off-to-video-end"),
            meaning(Delay.BACKLIGHT_POWER_TO_PWM, "power-sequence.backlight-power-to-pwm"),
            meaning(Delay.PWM_END_TO_BACKLIGHT_POWER_OFF, "power-sequence.pwm-end-to-backlight-power-off"),
            meaning(Delay.PWM_TO_ENABLE, "power-sequence.pwm-to-enable"),
            meaning(Delay.DISABLE_TO_PWM_END, "power-sequence.disable-to-pwm-end"),
            meaning(Delay.POWER_TO_VIDEO, "power-sequence.power-to-video"),
            meaning(Delay.POWER_OFF_TIME, "power-sequence.power-off-time"));
    private static final int MAX_STEPS = 40;

    private record Stated(SequenceStep step, Row row) {}

    private final Map<String, Stated> steps = new LinkedHashMap<>();
    private final Map<String, String> legends = new HashMap<>();

    private PowerSequence() {}

    public static List<SequenceStep> read(Datasheet sheet, DraftNotes notes) {
        var sequence = new PowerSequence();
        sheet.about(Topic.SEQUENCE).forEach(sequence::readLegend);
        sheet.entries().stream()
                .filter(entry -> entry.form() != ParameterEntry.Form.SUMMARY)
                .forEach(sequence::readRow);
        sheet.lines().stream()
                .filter(line -> (line.about(Topic.SEQUENCE) || line.about(Topic.ELECTRICAL)) && !line.has(WARNING))
                .forEach(sequence::readInequalities);
        List<Stated> ordered = sequence.steps.values().stream()
                .sorted(Comparator.comparingInt(stated -> numberOf(stated.step().label())))
                .toList();
        for (int index = 0; index < ordered.size(); index++) {
            boolean understood = ordered.get(index).step().meaning() != null;
            notes.read(
                    "powerSequence[" + index + "]",
                    ordered.get(index).row(),
                    understood ? null : "Only the diagram shows what this delay is.");
        }
        return ordered.stream().map(Stated::step).toList();
    }

    /** Tables of two columns print T1 beside T9. Lettered delays keep their order, after the numbered ones. */
    private static int numberOf(String label) {
        return label.matches("T\\d+") ? Integer.parseInt(label.substring(1)) : Integer.MAX_VALUE;
    }

    private void readLegend(Line line) {
        line.cells().stream()
                .flatMap(cell -> cell.text().lines())
                .flatMap(text -> LEGEND.matcher(Printed.words(text)).results())
                .forEach(legend -> legends.putIfAbsent(legend.group(1).replace(" ", ""), legend.group(2)));
    }

    private void readRow(ParameterEntry entry) {
        Pattern wanted = entry.line().about(Topic.SEQUENCE) ? LABEL : NUMBERED;
        Optional<String> label =
                entry.symbols().stream().filter(wanted.asMatchPredicate()).findFirst();
        Map<Bound, BigDecimal> limits = entry.in(Unit.MILLISECOND, entry.figures());
        if (label.isPresent()
                && !limits.isEmpty()
                && entry.statesUnit(Unit.MILLISECOND)
                && !entry.line().about(Topic.OPTICAL)) {
            add(label.get(), limits, entry.label(), entry.line());
        }
    }

    private void readInequalities(Line line) {
        for (MatchResult found : INEQUALITY.matcher(line.words()).results().toList()) {
            Map<Bound, BigDecimal> limits = new EnumMap<>(Bound.class);
            String unit = found.group(2) != null ? found.group(2) : found.group(6);
            if (unit != null) {
                milliseconds(found.group(1), unit).ifPresent(least -> limits.put(Bound.MIN, least));
            }
            if (found.group(1) != null || !"\uFFFD".equals(found.group(4))) {
                milliseconds(found.group(5), found.group(6))
                        .ifPresent(limit -> limits.put(">≥≧".contains(found.group(4)) ? Bound.MIN : Bound.MAX, limit));
            }
            if (!limits.isEmpty()) {
                add(found.group(3).replace(" ", ""), limits, "", line);
            }
        }
    }

    private static Optional<BigDecimal> milliseconds(@Nullable String number, @Nullable String unit) {
        return Optional.ofNullable(number)
                .filter(digits -> digits.matches(PrintedNumber.NUMBER))
                .map(digits -> PrintedNumber.parse(digits).movePointRight("s".equals(unit) ? 3 : 0));
    }

    private void add(String symbol, Map<Bound, BigDecimal> limits, String description, Line line) {
        String label = symbol.toUpperCase(Locale.ROOT);
        if (steps.containsKey(label) || steps.size() >= MAX_STEPS) {
            return;
        }
        Delay meaning = MEANINGS.stream()
                .filter(wording -> wording.getValue()
                        .matcher(legends.getOrDefault(symbol, description))
                        .find())
                .map(Map.Entry::getKey)
                .findFirst()
                .filter(delay -> steps.values().stream()
                        .noneMatch(stated -> stated.step().meaning() == delay))
                .orElse(null);
        var step = new SequenceStep(
                label,
                meaning,
                limits.get(Bound.MIN),
                limits.get(Bound.TYP),
                limits.get(Bound.MAX),
                null,
                line.section().source(),
                DraftNotes.evidence(line.row()));
        steps.put(label, new Stated(step, line.row()));
    }

    private static Map.Entry<Delay, Pattern> meaning(Delay delay, String phrase) {
        return Map.entry(delay, Phrases.named(phrase));
    }
}
