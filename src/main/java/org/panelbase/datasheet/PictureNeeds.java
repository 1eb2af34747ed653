package org.panelbase.datasheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Box;
import org.panelbase.datasheet.pdf.PdfPages;
import org.panelbase.datasheet.pdf.Picture;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.panel.Panel;
import org.panelbase.text.wording.Phrases;

/** Picks the pictures that may hold what the text of a sheet did not give, by the headings that they stand under. */
final class PictureNeeds {
    private static final Pattern DRAWING = Phrases.named("legibility.drawing");
    private static final Pattern FIGURE = Phrases.named("legibility.figure");
    private static final Set<Topic> IN_ANY_FORM = EnumSet.of(Topic.GENERAL, Topic.MECHANICAL, Topic.BACKLIGHT);
    private static final int MAX_CHARACTERS_ON_A_BARE_PAGE = 120;
    private static final int PAGES_WITH_THE_NAME = 3;

    /** As a share of the page. Many sheets have a stray sign that its font does not name. */
    private static final double FEW_LINES = 0.2;

    /**
     * @param onlyTables whether nothing else in it can be of use
     * @param likely whether a reviewer should be sent to it if it is not read
     */
    record Needed(Picture picture, boolean onlyTables, boolean likely) {}

    /** The first are read first. */
    private enum Rank {
        /** Under a heading whose values are missing. */
        HEADED,
        /** Its page has next to no text, so that its heading may be part of it. */
        UNHEADED,
        /** Its notes often name the connector and the LEDs. */
        DRAWING,
        /** Called a diagram, or under a heading that tells nothing. Some have a table beside them. */
        FIGURE
    }

    /** @param topics those of its heading whose values are missing */
    private record Candidate(Picture picture, Rank rank, Set<Topic> topics) {}

    private PictureNeeds() {}

    /** In the order to read them in. */
    static List<Needed> of(PdfPages pdf, List<Line> lines, Legibility legibility, Panel read) {
        var gaps = new Gaps(read);
        Map<Integer, List<Line>> byPage =
                lines.stream().collect(Collectors.groupingBy(line -> line.row().page()));
        List<Candidate> candidates = new ArrayList<>();
        Line before = null;
        for (int page = 1; page <= legibility.pages(); page++) {
            List<Line> onPage = byPage.getOrDefault(page, List.of());
            if (!legibility.isGarbled(page)) {
                for (Picture picture : pdf.picturesOn(page)) {
                    judge(picture, before, onPage, gaps).ifPresent(candidates::add);
                }
            } else if (gaps.areLarge()) {
                candidates.add(new Candidate(pdf.pictureOf(page), Rank.UNHEADED, Set.of()));
            }
            before = onPage.isEmpty() ? before : onPage.get(onPage.size() - 1);
        }
        Set<Topic> found = candidates.stream()
                .filter(candidate -> candidate.rank() == Rank.HEADED)
                .flatMap(candidate -> candidate.topics().stream())
                .collect(Collectors.toSet());
        return candidates.stream()
                .sorted(Comparator.comparing(Candidate::rank))
                .map(candidate -> needed(candidate, found))
                .toList();
    }

    /** A figure is a likely place only for what no better picture promises. */
    private static Needed needed(Candidate candidate, Set<Topic> promised) {
        Set<Topic> topics = candidate.topics();
        Picture picture = candidate.picture();
        boolean onlyTables = !picture.isGibberish() && Collections.disjoint(topics, IN_ANY_FORM);
        return switch (candidate.rank()) {
            case HEADED -> new Needed(picture, onlyTables, true);
            case UNHEADED, DRAWING -> new Needed(picture, false, true);
            case FIGURE ->
                new Needed(picture, onlyTables, topics.isEmpty() ? promised.isEmpty() : !promised.containsAll(topics));
        };
    }

    private static Optional<Candidate> judge(Picture picture, @Nullable Line earlier, List<Line> onPage, Gaps gaps) {
        List<Line> around = linesOver(picture.box(), earlier, onPage);
        Set<Topic> topics = around.stream()
                .filter(line -> !line.section().isAside() || line.about(Topic.EDID))
                .flatMap(line -> line.section().topics().stream())
                .collect(Collectors.toSet());
        Set<Topic> lacking = topics.stream().filter(gaps::areUnder).collect(Collectors.toSet());
        return rank(picture, around, isBare(onPage), topics, gaps).map(rank -> new Candidate(picture, rank, lacking));
    }

    private static Optional<Rank> rank(Picture picture, List<Line> around, boolean bare, Set<Topic> topics, Gaps gaps) {
        boolean serious = topics.stream().anyMatch(gaps::areSeriousUnder);
        Box box = picture.box();
        if (picture.isGibberish() && Math.min(box.bottom() - box.top(), box.right() - box.left()) < FEW_LINES) {
            return onlyIf(serious || (gaps.includeTheName() && picture.page() <= PAGES_WITH_THE_NAME), Rank.HEADED);
        }
        if (picture.page() == 1 && gaps.includeTheName()) {
            return Optional.of(Rank.UNHEADED);
        }
        // The specification follows the record of revisions, and only drawings follow the other asides.
        boolean inTheAppendix =
                around.stream().anyMatch(line -> line.section().isAside() && !line.about(Topic.REVISIONS));
        if (bare && gaps.areLarge() && !inTheAppendix) {
            return Optional.of(Rank.UNHEADED);
        }
        if (topics.stream().anyMatch(gaps::areUnder)) {
            return around.stream().allMatch(PictureNeeds::isOfAFigure)
                    ? onlyIf(serious, Rank.FIGURE)
                    : Optional.of(Rank.HEADED);
        }
        boolean drawing = topics.contains(Topic.MECHANICAL)
                || around.stream().anyMatch(PictureNeeds::isOfADrawing)
                || (bare && inTheAppendix);
        if (drawing && gaps.mayBeOnTheDrawing()) {
            return Optional.of(Rank.DRAWING);
        }
        boolean unknown =
                around.stream().allMatch(line -> line.section().topics().isEmpty());
        return onlyIf(gaps.areLarge() && (unknown || bare), Rank.FIGURE);
    }

    private static Optional<Rank> onlyIf(boolean needed, Rank rank) {
        return needed ? Optional.of(rank) : Optional.empty();
    }

    private static boolean isBare(List<Line> page) {
        return page.stream().noneMatch(Line::heading)
                && page.stream().mapToInt(line -> line.text().length()).sum() <= MAX_CHARACTERS_ON_A_BARE_PAGE;
    }

    private static boolean isOfAFigure(Line line) {
        return line.has(FIGURE) || FIGURE.matcher(line.section().title()).find();
    }

    private static boolean isOfADrawing(Line line) {
        return !line.about(Topic.PACKING)
                && DRAWING.matcher(line.section().title()).find();
    }

    /** The last line before a picture, and the headings beside it. */
    private static List<Line> linesOver(Box picture, @Nullable Line earlier, List<Line> onPage) {
        List<Line> lines = new ArrayList<>();
        Line above = earlier;
        for (Line line : onPage) {
            Box place = line.row().place().box();
            if (place != null && place.top() < picture.top()) {
                above = line;
            } else if (place != null && place.top() < picture.bottom() && line.heading()) {
                lines.add(line);
            }
        }
        if (above != null) {
            lines.add(above);
        }
        return lines;
    }
}
