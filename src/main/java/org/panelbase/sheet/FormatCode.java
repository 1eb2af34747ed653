package org.panelbase.sheet;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** One of Excel's number formats, such as {@code 0.00" kg"}: ECMA-376 part 1, 18.8.31. */
final class FormatCode {
    private static final Pattern SECTION = Pattern.compile("(?:\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|[^;])++|(?<=^|;)(?=;)");
    private static final int MAX_LENGTH = 255;

    static final FormatCode GENERAL = of("General");

    private static final LocalDate DAY_0 = LocalDate.of(1899, 12, 30);
    private static final LocalDate DAY_0_OF_1904 = LocalDate.of(1904, 1, 1);

    /** Excel counts a 29 February 1900, which never was. */
    private static final int FALSE_LEAP_DAY = 60;

    private static final int LAST_DAY = 2_958_465;

    private final List<FormatSection> sections;

    private FormatCode(List<FormatSection> sections) {
        this.sections = sections;
    }

    static FormatCode of(String code) {
        List<FormatSection> sections = SECTION.matcher(code.substring(0, Math.min(code.length(), MAX_LENGTH)))
                .results()
                .limit(4)
                .map(section -> FormatSection.of(section.group()))
                .toList();
        return new FormatCode(sections.isEmpty() ? List.of(FormatSection.of("")) : sections);
    }

    CellValue text(String text) {
        FormatSection last = sections.get(sections.size() - 1);
        return CellValue.text(
                last.kind() == FormatSection.Kind.TEXT && !text.isBlank()
                        ? last.look().prefix() + text + last.look().suffix()
                        : text);
    }

    /** @param stored the figure as the file writes it */
    CellValue number(String stored, boolean datesFrom1904) {
        return NumberLook.stored(stored)
                .map(figure -> show(figure, datesFrom1904))
                .orElseGet(() -> CellValue.text(stored));
    }

    private CellValue show(BigDecimal figure, boolean datesFrom1904) {
        // Sections for negative figures and for zero only dress them, so the first serves unless there are conditions.
        FormatSection section = sections.stream()
                .filter(candidate -> candidate.condition().test(figure))
                .findFirst()
                .orElse(sections.get(0));
        double days = figure.doubleValue();
        boolean isDay = days >= 0 && days <= LAST_DAY;
        return switch (section.kind()) {
            case NUMBER, TEXT -> section.look().show(figure);
            case DATE -> isDay ? date((long) days, datesFrom1904) : noDay(figure);
            case TIME -> isDay ? time(days) : noDay(figure);
        };
    }

    private static CellValue date(long days, boolean from1904) {
        LocalDate day =
                from1904 ? DAY_0_OF_1904.plusDays(days) : DAY_0.plusDays(days + (days < FALSE_LEAP_DAY ? 1 : 0));
        return CellValue.text(day.toString());
    }

    private static CellValue time(double days) {
        Duration time = Duration.ofSeconds(Math.round(days * Duration.ofDays(1).toSeconds()));
        String seconds = time.toSecondsPart() == 0 ? "" : String.format(Locale.ROOT, ":%02d", time.toSecondsPart());
        return CellValue.text(String.format(Locale.ROOT, "%d:%02d%s", time.toHours(), time.toMinutesPart(), seconds));
    }

    private static CellValue noDay(BigDecimal figure) {
        return CellValue.unreadable(
                "The cell is formatted as a date or a time, but holds " + figure + ". Set its format to General.");
    }
}
