package org.panelbase.datasheet.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.panel.ReliabilityTest;
import org.panelbase.text.wording.Phrases;

/** Reads the reliability tests: a row of a table each, or a heading with its conditions listed under it. */
public final class ReliabilityTests {
    private static final List<Map.Entry<ReliabilityTest.Kind, Pattern>> KINDS = List.of(
            Map.entry(ReliabilityTest.Kind.CLIMATE, Phrases.named("reliability-tests.climate")),
            Map.entry(ReliabilityTest.Kind.VIBRATION, Phrases.named("reliability-tests.vibration")),
            Map.entry(ReliabilityTest.Kind.SHOCK, Phrases.named("reliability-tests.shock")),
            Map.entry(ReliabilityTest.Kind.ESD, Phrases.named("reliability-tests.esd")),
            Map.entry(ReliabilityTest.Kind.OTHER, Phrases.named("reliability-tests.other")));
    private static final Pattern ORDINAL = Pattern.compile("\\W?\\d{1,2}\\W?");
    private static final Pattern NOTE = Phrases.named("reliability-tests.note");
    private static final int MAX_NAME_LENGTH = 70;
    private static final int MAX_CONDITION_LENGTH = 400;
    private static final int MAX_TESTS = 40;

    private ReliabilityTests() {}

    public static List<StatedTest> read(Datasheet sheet, DraftNotes notes) {
        List<Line> lines = sheet.about(Topic.RELIABILITY).toList();
        List<StatedTest> tests = new ArrayList<>();
        for (int index = 0; index < lines.size() && tests.size() < MAX_TESTS; index++) {
            Line line = lines.get(index);
            Optional<StatedTest> test = line.heading()
                    ? listed(line, lines.subList(index + 1, lines.size()))
                    : tabled(line, lines.subList(index + 1, lines.size()));
            if (test.isPresent()) {
                notes.read("reliability[" + tests.size() + "]", line.row());
                tests.add(test.get());
            }
        }
        return tests;
    }

    private static Optional<StatedTest> listed(Line heading, List<Line> following) {
        String condition = following.stream()
                .takeWhile(line -> !line.heading() && line.row().kind() == Row.Kind.SPACED)
                .limit(8)
                .map(line -> line.text().replaceFirst("^\\W+", ""))
                .filter(text -> !text.endsWith(":"))
                .collect(Collectors.joining("; "));
        return test(heading.text().replaceFirst("^[\\d.() -]+", ""), condition, heading);
    }

    private static Optional<StatedTest> tabled(Line line, List<Line> following) {
        List<Cell> cells =
                line.cells().stream().dropWhile(cell -> cell.is(ORDINAL)).toList();
        if (cells.size() < 2 || cells.get(0).is(NOTE)) {
            return Optional.empty();
        }
        Stream<Cell> continued = following.stream()
                .takeWhile(next -> next.cells().size() == 1
                        && next.row().kind() == line.row().kind()
                        && next.row().first().left() > cells.get(0).right() - 0.5)
                .limit(4)
                .map(next -> next.row().first());
        String condition = Stream.concat(cells.stream().skip(1), continued)
                .filter(cell -> !cell.is(NOTE))
                .map(Cell::oneLine)
                .collect(Collectors.joining("; "));
        return test(cells.get(0).oneLine(), condition, line);
    }

    private static Optional<StatedTest> test(String name, String condition, Line line) {
        if (name.length() > MAX_NAME_LENGTH || condition.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        String kept = condition.substring(0, Math.min(condition.length(), MAX_CONDITION_LENGTH));
        return KINDS.stream()
                .filter(kind -> kind.getValue().matcher(Printed.words(name)).find())
                .findFirst()
                .map(kind -> new StatedTest(
                        new ReliabilityTest(
                                kind.getKey(), name, kept, line.section().source(), DraftNotes.evidence(line.row())),
                        line));
    }
}
