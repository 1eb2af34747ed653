package org.panelbase.datasheet.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.text.wording.Phrases;

/** Follows a document's headings, to put each row in its section. */
public final class SectionTracker {
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:- )?(\\d{1,2}(?: ?[.-] ?\\d{1,2}){0,3})(?: ?[.、)] ?| |(?<=[.-]\\d)(?=\\p{L}{4}))(?=\\p{L})([^=]{2,90})");
    private static final Pattern CAPTION = Phrases.named("sections.caption");
    private static final Pattern TITLED_COLUMN = Phrases.named("sections.titled-column");
    private static final Pattern TITLE =
            Pattern.compile("\\W{0,2}(?:(?:[a-z]|[ivx]{2,4})[.、)] ?|\\(\\d\\) ?)?\\p{L}[\\p{L} &/().,-]{2,60}:?");
    private static final Pattern TITLE_ENDING = Phrases.named("sections.title-ending");
    private static final Pattern SENTENCE = Phrases.named("sections.sentence");
    private static final Pattern CONTENTS_ENTRY = Pattern.compile("[.…·_-]{5}|(?:[.-] ){5}|\\p{L} \\d{1,2}$");
    private static final int MAX_WORDS = 10;
    private static final Pattern BOXED_TITLE = Phrases.named("sections.boxed-title");
    private static final Pattern COUNTED = Phrases.named("sections.count");

    private static final Pattern OF_THE_GLASS = Phrases.named("sections.of-the-glass");
    private static final Pattern STILL_RATINGS = Phrases.named("sections.still-ratings");
    private static final Pattern SCOPE = Phrases.named("sections.scope");
    private static final Pattern IN_OPERATION = Phrases.named("sections.in-operation");

    private final Deque<Section> numbered = new ArrayDeque<>();
    private Section current = Section.COVER;

    private SectionTracker() {}

    public static List<Line> of(List<Row> rows, Deadline deadline) {
        var outline = new SectionTracker();
        List<Line> lines = new ArrayList<>();
        int page = 0;
        int headedOn = 0;
        for (Row row : rows) {
            deadline.check();
            if (row.page() != page && row.kind() == Row.Kind.SPACED && outline.current.about(Topic.REVISIONS)) {
                outline.current = Section.COVER;
            }
            page = row.page();
            if (page > headedOn && outline.current.isOutgrownBy(row)) {
                outline.current = Section.COVER;
            }
            boolean heading = outline.follow(row);
            headedOn = heading ? page : headedOn;
            lines.add(new Line(row, outline.current, heading));
        }
        return lines;
    }

    private boolean follow(Row row) {
        if (row.cells().size() > 2 && row.first().is(TITLED_COLUMN)) {
            return enterUnnumbered(row.first().words());
        }
        if (row.cells().size() <= 2 && row.first().is(BOXED_TITLE)) {
            return enterUnnumbered(row.first().words());
        }
        if (row.kind() != Row.Kind.SPACED || row.cells().size() > 3 || row.has(CONTENTS_ENTRY)) {
            return false;
        }
        String words = SCOPE.matcher(titleOf(row)).replaceAll("").strip();
        if (SENTENCE.matcher(words).find()
                || words.chars().filter(letter -> letter == ' ').count() > MAX_WORDS) {
            return false;
        }
        Matcher heading = NUMBERED.matcher(words);
        if (heading.matches()) {
            return enter(heading.group(1).replaceAll(" ?[.-] ?", ".").replaceFirst("\\.0$", ""), heading.group(2), row);
        }
        boolean title = row.cells().size() == 1
                && TITLE.matcher(words).matches()
                && !Character.isLowerCase(row.text().charAt(0))
                && TITLE_ENDING.matcher(words).find();
        // "• Capacitive touch panel" is a feature, and what follows is not about that part.
        boolean feature = current.about(Topic.GENERAL)
                && current.title().contains("feature")
                && Topic.of(words).stream().allMatch(Topic::isPart);
        return ((title && !feature) || CAPTION.matcher(words).matches()) && enterUnnumbered(words);
    }

    /** A heading may stand apart from its number, and have a test condition at the far end of its line. */
    private static String titleOf(Row row) {
        String first = row.first().words();
        boolean bareNumber =
                first.chars().noneMatch(Character::isLetter) && row.cells().size() > 1;
        if (!bareNumber) {
            return first;
        }
        boolean tableRow = row.cells().size() > 2 || first.chars().allMatch(Character::isDigit);
        return tableRow ? "" : first + " " + row.cells().get(1).words();
    }

    private boolean enter(String number, String title, Row row) {
        Set<Topic> topics = Topic.of(title);
        if (!number.contains(".") && !isChapter(number, topics, row)) {
            return false;
        }
        if (topics.isEmpty()
                && !number.startsWith(chapter() + ".")
                && !number.startsWith(String.valueOf(chapter() + 1))) {
            return false;
        }
        while (!numbered.isEmpty() && !number.startsWith(numbered.peek().number() + ".")) {
            numbered.pop();
        }
        current = new Section(number, title, numbered.isEmpty() ? topics : inherit(topics, title, numbered.peek()));
        numbered.push(current);
        return true;
    }

    /** Numbered notes and list items look like chapters too. */
    private boolean isChapter(String number, Set<Topic> topics, Row row) {
        boolean listItem = row.words().endsWith(".")
                || row.words().contains(number + ")")
                || row.text().contains(": ");
        if (COUNTED.matcher(row.words()).lookingAt()) {
            return false;
        }
        boolean titled = topics.stream().anyMatch(topic -> !topic.isPart())
                && TITLE_ENDING.matcher(row.words()).find();
        return titled || (!listItem && (Integer.parseInt(number) > chapter() || !topics.isEmpty()));
    }

    private int chapter() {
        return numbered.isEmpty()
                ? 0
                : Integer.parseInt(numbered.peek().number().replaceFirst("\\..*", ""));
    }

    private boolean enterUnnumbered(String title) {
        Set<Topic> topics = Topic.of(title);
        if (current.about(Topic.ABSOLUTE) && CAPTION.matcher(title).matches()) {
            topics.add(Topic.ABSOLUTE);
        }
        if (topics.isEmpty() && !OF_THE_GLASS.matcher(title).find()) {
            return false;
        }
        Section parent = numbered.isEmpty() ? Section.COVER : numbered.peek();
        boolean standsAlone = topics.stream().anyMatch(topic -> !topic.isPart());
        Set<Topic> all = EnumSet.noneOf(Topic.class);
        all.addAll(topics);
        Section above = standsAlone ? parent : current;
        above.topics().stream()
                .filter(topic -> standsAlone
                        ? topic.isPart() || topic == Topic.SEQUENCE || (topic == Topic.ABSOLUTE && !isOperating(title))
                        : !topic.isPart())
                .forEach(all::add);
        current = new Section(parent.number(), title, all);
        return true;
    }

    private static Set<Topic> inherit(Set<Topic> own, String title, Section parent) {
        Set<Topic> all = EnumSet.noneOf(Topic.class);
        all.addAll(parent.topics());
        if (!Collections.disjoint(
                own, Set.of(Topic.TIMING, Topic.OPTICAL, Topic.MECHANICAL, Topic.GENERAL, Topic.PINS))) {
            all.removeAll(Set.of(Topic.ABSOLUTE, Topic.PACKING, Topic.REVISIONS, Topic.SEQUENCE));
        }
        if (IN_OPERATION.matcher(title).find()) {
            all.remove(Topic.ABSOLUTE);
        }
        all.addAll(own);
        return all;
    }

    private static boolean isOperating(String title) {
        return !STILL_RATINGS.matcher(title).find();
    }
}
