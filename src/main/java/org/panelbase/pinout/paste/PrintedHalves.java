package org.panelbase.pinout.paste;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Parts the lines of a table that is printed in two halves, side by side, as in "1 GND Ground 21 VDD Supply". */
final class PrintedHalves {
    private static final Pattern NUMBERED = Pattern.compile("(\\d{1,3}) \\S.*");

    /** How much higher the right half's pins are numbered; empty if there is no right half. */
    private final Optional<Integer> offset;

    /** The right half goes on where the left one ends, or holds the even pins. */
    PrintedHalves(List<String> lines) {
        List<String> rows = lines.stream().filter(NUMBERED.asMatchPredicate()).toList();
        offset = Stream.of(rows.size(), 1)
                .filter(step -> rows.size() > 1
                        && 2 * rows.stream().filter(row -> seam(row, step) > 0).count() > rows.size())
                .findFirst();
    }

    List<String> of(String line) {
        int seam = offset.map(step -> seam(line, step)).orElse(-1);
        return seam < 0 ? List.of(line) : List.of(line.substring(0, seam), line.substring(seam + 1));
    }

    private static int seam(String line, int step) {
        Matcher row = NUMBERED.matcher(line);
        return row.matches() ? line.indexOf(" " + (Integer.parseInt(row.group(1)) + step) + " ", row.end(1) + 1) : -1;
    }
}
