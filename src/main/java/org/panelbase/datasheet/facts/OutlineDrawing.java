package org.panelbase.datasheet.facts;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Place;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.text.wording.Phrases;

/** Finds the module's drawing, which alone shows pin 1, the contact side and the mounting. */
public final class OutlineDrawing {
    private static final Pattern TITLE = Phrases.named("sections.outline-drawing");

    private OutlineDrawing() {}

    /**
     * Where its title is. A sideways page loses its upright heading, so the first of those comes next, and then the
     * mechanical chapter.
     */
    public static Optional<Place> placeIn(Datasheet sheet, List<Integer> sidewaysPages) {
        return last(sheet, OutlineDrawing::isTitle)
                .or(() -> sidewaysPages.stream().findFirst().map(page -> new Place(page, null, null)))
                .or(() -> last(
                        sheet,
                        line -> line.heading()
                                && line.about(Topic.MECHANICAL)
                                && !line.section().isAside()));
    }

    private static boolean isTitle(Line line) {
        return line.row().kind() == Row.Kind.SPACED
                && TITLE.matcher(line.words()).matches();
    }

    /** The table of contents has the same words, and comes first. */
    private static Optional<Place> last(Datasheet sheet, Predicate<Line> wanted) {
        return sheet.lines().stream()
                .filter(wanted)
                .reduce((earlier, later) -> later)
                .map(line -> line.row().place());
    }
}
