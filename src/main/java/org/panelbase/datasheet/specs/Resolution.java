package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.Units;
import org.panelbase.spec.Spec;
import org.panelbase.spec.Unit;
import org.panelbase.text.wording.Phrases;

/** Reads the numbers of pixels: "1920 x 3(RGB) x 1080", "800RGB×480", "2048 horiz. by 1536 vert.". */
final class Resolution {
    private static final Pattern LABEL = Wording.label("sizes.resolution", Spec.PIXELS_HORIZONTAL);
    private static final Pattern SUBPIXELS = Phrases.named("sizes.subpixels");
    private static final Pattern SUBPIXELS_AFTER_DIGIT = Pattern.compile("(?<=\\d)(?=[(\\[]?r\\W{0,2}g)");
    private static final Pattern PAIR = Pattern.compile(
            "(?<![\\d.])(\\d{2,5}) ?([^\\dx×*\uFFFD]{0,16}?) ?(?:[x×*\uFFFD]|by) ?(?:[x×*] ?)?(?:\\(?[hvw]\\)? ?)?(\\d{2,5})(?![\\d.]\\d| ?[mμu]m)");
    private static final Pattern IN_PROSE = Phrases.named("sizes.resolution-in-prose");
    private static final Pattern OF_A_LENGTH = Phrases.named("sizes.of-a-length");
    private static final Pattern THOUSANDS_COMMA = Pattern.compile("(?<=\\d),(?=\\d{3})");

    private Resolution() {}

    static void read(Datasheet sheet, List<ParameterEntry> entries, SpecReadings readings) {
        for (ParameterEntry entry : entries) {
            if (entry.says(LABEL)
                    && Units.like(Unit.MILLIMETRE, entry.unit()).isEmpty()
                    && ModulePart.of(entry) != ModulePart.TOUCH) {
                add(entry.value(), entry.line(), SpecReading.IN_SUMMARY, readings);
            }
        }
        if (readings.best(Spec.PIXELS_HORIZONTAL).isEmpty()) {
            sheet.lines().stream()
                    .filter(line -> !line.section().isAside() && line.has(IN_PROSE) && !line.has(OF_A_LENGTH))
                    .forEach(line -> add(line.text(), line, SpecReading.IN_PROSE, readings));
        }
    }

    private static void add(String text, Line line, int rank, SpecReadings readings) {
        String words = THOUSANDS_COMMA.matcher(Printed.words(text)).replaceAll("");
        words = SUBPIXELS_AFTER_DIGIT
                .matcher(words.replaceAll("[x×*] ?3(?=\\(?r)", "x"))
                .replaceAll("  ");
        Matcher pair = PAIR.matcher(SUBPIXELS.matcher(words).replaceAll("").replaceAll(" +", " "));
        if (!pair.find()) {
            return;
        }
        boolean verticalFirst = pair.group(2).matches("\\(?v.*");
        var across = new BigDecimal(pair.group(verticalFirst ? 3 : 1));
        var down = new BigDecimal(pair.group(verticalFirst ? 1 : 3));
        if (Spec.PIXELS_HORIZONTAL.plausible(across) && Spec.PIXELS_VERTICAL.plausible(down)) {
            readings.add(SpecReading.number(Spec.PIXELS_HORIZONTAL, across, line, rank));
            readings.add(SpecReading.number(Spec.PIXELS_VERTICAL, down, line, rank));
        }
    }
}
