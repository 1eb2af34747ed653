package org.panelbase.datasheet.pdf;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.ocr.Proofreader;
import org.panelbase.datasheet.ocr.Transcript;

/** The rows of one page: those of its text, and of the pictures on it that have been read. */
final class PdfPage {
    private final int number;
    private final PageLayout text;
    private final PictureCollector collected;

    /** By their turns. A drawing that lies sideways under an upright heading has its rows after the heading's. */
    private final Map<Integer, PageLayout> layouts = new LinkedHashMap<>();

    private List<Row> ruled = List.of();
    private List<Row> unruled = List.of();

    PdfPage(int number, PageLayout text, PictureCollector collected) {
        this.number = number;
        this.text = text;
        this.collected = collected;
        layouts.put(text.turns(), text);
        arrange();
    }

    List<Row> ruled() {
        return ruled;
    }

    List<Row> unruled() {
        return unruled;
    }

    boolean liesSideways() {
        return (text.turns() + text.displayed().turns()) % 2 == 1;
    }

    List<Picture> pictures(Set<String> repeated) {
        return collected.pictures(number, text.displayed(), text, repeated);
    }

    Picture asPicture() {
        return new Picture(number, text.displayed(), text.displayed().bounds(), Picture.Kind.GARBLED_PAGE);
    }

    void add(Picture picture, Transcript transcript) {
        int turns = (text.displayed().turns() + transcript.turns()) % 4;
        Area area = picture.areaIn(turns);
        float scale = 1 / PicturePainter.pixelsPerPoint(picture);
        List<Glyph> words = transcript.words().stream()
                .map(run -> new Glyph(
                        run.text(),
                        area.left() + run.left() * scale,
                        area.left() + run.right() * scale,
                        area.top() + run.baseline() * scale,
                        run.size() * scale,
                        turns))
                .toList();
        List<RulingLine> rules = transcript.rulings().stream()
                .map(line -> ruleOf(line, area, scale))
                .toList();
        layouts.replaceAll((view, layout) -> layout.without(picture));
        layouts.put(turns, layouts.getOrDefault(turns, text.blank(turns)).with(picture, words, rules));
        Set<String> asText = text.ruledRows().stream().map(Row::text).collect(Collectors.toSet());
        arrange();
        ruled = Proofreader.correct(ruled, row -> !asText.contains(row.text()));
        unruled = Proofreader.correct(unruled, row -> !asText.contains(row.text()));
    }

    private void arrange() {
        ruled = new ArrayList<>();
        unruled = new ArrayList<>();
        for (PageLayout layout : layouts.values()) {
            List<Row> rows = layout.ruledRows();
            ruled.addAll(rows);
            unruled.addAll(rows.stream().anyMatch(row -> row.kind() == Row.Kind.RULED) ? layout.unruledRows() : rows);
        }
    }

    private static RulingLine ruleOf(Rectangle line, Area picture, float scale) {
        float left = picture.left() + line.x * scale;
        float top = picture.top() + line.y * scale;
        var area = new Area(left, top, left + line.width * scale, top + line.height * scale);
        return line.width > line.height
                ? new RulingLine(true, area.middle(), area.left(), area.right())
                : new RulingLine(false, left + area.width() / 2, area.top(), area.bottom());
    }
}
