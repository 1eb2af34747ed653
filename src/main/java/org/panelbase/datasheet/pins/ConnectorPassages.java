package org.panelbase.datasheet.pins;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.pins.PartNumbers.Named;
import org.panelbase.datasheet.pins.PartNumbers.Remark;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Section;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.pinout.Connector;
import org.panelbase.text.wording.Phrases;

/** Shares out what a sheet says of connectors among its pin tables: the lines beside each table, and those elsewhere. */
final class ConnectorPassages {
    private static final Pattern CHAPTER = Phrases.named("connectors.chapter");
    private static final Pattern OF_THE_SIGNALS = Phrases.named("connectors.of-the-signals");
    private static final Pattern OF_THE_BACKLIGHT = Phrases.named("connectors.of-the-backlight");
    private static final Pattern OF_THE_TOUCH_PANEL = Phrases.named("connectors.of-the-touch-panel");
    private static final Pattern WORTH_READING = Phrases.named("connectors.worth-reading");
    private static final int LINES_BEFORE = 14;
    private static final int LINES_AFTER = 8;
    private static final int MAX_REMARKS_ELSEWHERE = 1000;

    private final List<Line> lines;
    private final List<PrintedPinTable> tables;
    private final String model;
    private final Set<Section> chapters;
    private final Map<PrintedPinTable, List<Remark>> beside = new HashMap<>();
    private final List<Remark> elsewhere;
    private final List<Named> namedElsewhere;

    ConnectorPassages(Datasheet sheet, List<PrintedPinTable> tables, String model) {
        this.lines = sheet.lines();
        this.tables = tables;
        this.model = model;
        this.chapters = chaptersIn(lines);
        boolean[] taken = new boolean[lines.size()];
        for (PrintedPinTable table : tables) {
            int from = startBefore(table);
            int to = endAfter(table);
            List<Remark> remarks = new ArrayList<>(remarksOn(lines.subList(from, table.firstLine())));
            remarks.addAll(notesColumn(table));
            remarks.addAll(remarksOn(lines.subList(table.lastLine() + 1, to)));
            beside.put(table, remarks);
            IntStream.range(from, to).forEach(index -> taken[index] = true);
        }
        elsewhere = tables.isEmpty() ? List.of() : remarksOn(worthReading(taken));
        namedElsewhere = PartNumbers.in(elsewhere, model);
    }

    /** The remarks beside the table, and then those in a chapter on connectors that can only be about its own. */
    List<Remark> about(PrintedPinTable table) {
        List<Remark> remarks = new ArrayList<>(besideOf(table));
        elsewhere.stream().filter(remark -> isPlainlyOf(remark, table)).forEach(remarks::add);
        return remarks.stream()
                .filter(remark -> !namesAnotherRole(remark, table))
                .toList();
    }

    /** The remarks in drawings, summaries and notes that may be about any connector of the table's role. */
    List<Remark> farFrom(PrintedPinTable table) {
        return elsewhere.stream()
                .filter(remark -> !namesAnotherRole(remark, table))
                .toList();
    }

    /** The part numbers that may be of the table's connector, the likeliest first. */
    List<Named> numbersFor(PrintedPinTable table) {
        int pins = table.connector().positions();
        List<Named> near = new ArrayList<>(PartNumbers.in(besideOf(table), model));
        namedElsewhere.stream()
                .filter(named -> isPlainlyOf(named.remark(), table))
                .forEach(near::add);
        near.removeIf(named -> namesAnotherRole(named.remark(), table));
        Set<Named> ranked = new LinkedHashSet<>();
        near.stream().filter(named -> named.shows(pins)).forEach(ranked::add);
        near.stream()
                .filter(named -> tables.stream()
                        .noneMatch(other -> named.shows(other.connector().positions())))
                .forEach(ranked::add);
        namedElsewhere.stream()
                .filter(named -> named.shows(pins) && !namesAnotherRole(named.remark(), table))
                .forEach(ranked::add);
        return List.copyOf(ranked);
    }

    /** Whether the remark's place ties it to the table, and not only its count of contacts. */
    boolean ties(Remark remark, PrintedPinTable table) {
        return besideOf(table).contains(remark) || isPlainlyOf(remark, table);
    }

    boolean isOnlyOneWithItsCount(PrintedPinTable table) {
        int pins = table.connector().positions();
        return tables.stream()
                        .filter(other -> other.connector().positions() == pins)
                        .count()
                == 1;
    }

    /** A label's part number may stand alone on the next line. */
    private List<Line> worthReading(boolean[] taken) {
        List<Line> kept = new ArrayList<>();
        boolean afterLabel = false;
        for (int index = 0; index < lines.size() && kept.size() < MAX_REMARKS_ELSEWHERE; index++) {
            Line line = lines.get(index);
            boolean wanted = !taken[index]
                    && !line.about(Topic.REVISIONS)
                    && (afterLabel || isInAChapter(line) || line.has(WORTH_READING));
            if (wanted) {
                kept.add(line);
            }
            afterLabel = wanted && line.has(PartNumbers.SUBJECT);
        }
        return kept;
    }

    private List<Remark> besideOf(PrintedPinTable table) {
        return beside.getOrDefault(table, List.of());
    }

    private boolean isPlainlyOf(Remark remark, PrintedPinTable table) {
        if (!isInAChapter(remark.line())) {
            return false;
        }
        Connector.Role role = remark.has(OF_THE_TOUCH_PANEL) || remark.line().about(Topic.TOUCH)
                ? Connector.Role.TOUCH
                : remark.has(OF_THE_BACKLIGHT) || remark.line().about(Topic.BACKLIGHT)
                        ? Connector.Role.BACKLIGHT
                        : Connector.Role.SIGNAL;
        List<PrintedPinTable> inRole = tables.stream()
                .filter(other -> other.connector().role() == role)
                .toList();
        return inRole.equals(List.of(table));
    }

    private boolean isInAChapter(Line line) {
        return chapters.contains(line.section());
    }

    /** The sections whose headings speak of connectors, with their subsections. */
    private static Set<Section> chaptersIn(List<Line> lines) {
        Set<Section> chapters = new HashSet<>();
        String parent = "";
        for (Section section : lines.stream().map(Line::section).distinct().toList()) {
            boolean named = CHAPTER.matcher(section.title()).find();
            if (parent.isEmpty() || !(section.number() + ".").startsWith(parent)) {
                parent = named && !section.number().isEmpty() ? section.number().replaceFirst("\\.0$", "") + "." : "";
            }
            if ((named || !parent.isEmpty()) && !section.about(Topic.PRECAUTIONS)) {
                chapters.add(section);
            }
        }
        return chapters;
    }

    private static boolean namesAnotherRole(Remark remark, PrintedPinTable table) {
        boolean signals = remark.has(OF_THE_SIGNALS);
        boolean backlight = remark.has(OF_THE_BACKLIGHT);
        boolean touch = remark.has(OF_THE_TOUCH_PANEL);
        boolean own = switch (table.connector().role()) {
            case SIGNAL -> signals;
            case BACKLIGHT -> backlight;
            case TOUCH -> touch;
            case POWER, OTHER -> true;
        };
        return !own && (signals || backlight || touch);
    }

    /** Not back beyond the last table, nor beyond the heading of this one's section where the last table is near. */
    private int startBefore(PrintedPinTable table) {
        int earliest = Math.max(0, table.firstLine() - LINES_BEFORE);
        for (PrintedPinTable other : tables) {
            if (other.lastLine() < table.firstLine()) {
                int end = endAfter(other);
                earliest = Math.max(earliest, end < table.firstLine() - 1 ? end : other.lastLine() + 1);
            }
        }
        return Math.min(earliest, table.firstLine());
    }

    /** Up to the next heading that is not about this connector. A numbered note may look like a heading. */
    private int endAfter(PrintedPinTable table) {
        int limit = tables.stream()
                .mapToInt(PrintedPinTable::firstLine)
                .filter(start -> start > table.lastLine())
                .reduce(Math.min(lines.size(), table.lastLine() + 1 + LINES_AFTER), Math::min);
        int end = table.lastLine() + 1;
        while (end < limit && (!lines.get(end).heading() || staysWith(lines.get(end), table))) {
            end++;
        }
        return end;
    }

    private boolean staysWith(Line heading, PrintedPinTable table) {
        boolean leadsATable = tables.stream()
                .anyMatch(other -> other != table && other.start().section().equals(heading.section()));
        return heading.has(PartNumbers.SUBJECT)
                && !leadsATable
                && !namesAnotherRole(Remark.of(heading.text(), heading), table);
    }

    /** The last cells of the table's rows, where some makers name the connector. A merged cell is taken once. */
    private List<Remark> notesColumn(PrintedPinTable table) {
        Set<String> seen = new LinkedHashSet<>();
        List<Remark> remarks = new ArrayList<>();
        for (Line line : lines.subList(table.firstLine(), table.lastLine() + 1)) {
            Cell last = line.cells().get(line.cells().size() - 1);
            if (seen.add(last.text())) {
                last.text().lines().forEach(text -> remarks.add(Remark.of(text, line)));
            }
        }
        return remarks;
    }

    private static List<Remark> remarksOn(Collection<Line> lines) {
        return lines.stream().map(line -> Remark.of(line.text(), line)).toList();
    }
}
