package org.panelbase.app.catalog.comparison;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.drawing.GamutDrawing;
import org.panelbase.app.catalog.drawing.OutlineDrawing;
import org.panelbase.panel.Panel;
import org.panelbase.panel.comparison.BaselineDifference.Rating;
import org.panelbase.panel.comparison.Comparison;
import org.panelbase.panel.comparison.ComparisonRow;
import org.panelbase.platform.http.Links;
import org.panelbase.spec.SpecValue;

/** A comparison as the page lays it out. With fewer than two panels it has no sections. */
public record CompareView(
        List<Panel> panels,
        @Nullable String baseline,
        boolean differencesOnly,
        List<Section> sections,
        GamutDrawing gamut,
        OutlineDrawing outline) {

    public record Section(String title, List<Row> rows) {}

    public record Row(String label, boolean differs, boolean conditionsDiffer, List<Cell> cells) {}

    /**
     * One panel's value in a row.
     *
     * @param condition there only where it differs between the panels
     * @param rating "better" or "worse" than the baseline; without one, "better" for the best of the row; or empty
     */
    public record Cell(String text, @Nullable String condition, String rating, List<String> difference) {}

    static CompareView of(List<Panel> panels, @Nullable String baseline, boolean differencesOnly) {
        Comparison comparison = panels.size() < Comparison.FEWEST_PANELS
                ? new Comparison(List.of(), List.of())
                : Comparison.of(panels, baseline);
        return new CompareView(
                panels,
                comparison.baseline(),
                differencesOnly,
                sectionsOf(comparison, differencesOnly),
                GamutDrawing.of(panels),
                OutlineDrawing.of(panels));
    }

    public static List<Section> sectionsOf(Comparison comparison, boolean differencesOnly) {
        var sections = new ArrayList<Section>();
        comparison.rows().stream()
                .filter(row -> !differencesOnly || row.differs() || row.conditionsDiffer())
                .collect(Collectors.groupingBy(
                        ComparisonRow::group,
                        LinkedHashMap::new,
                        Collectors.mapping(CompareView::row, Collectors.toList())))
                .forEach((title, grouped) -> sections.add(new Section(title, grouped)));
        return sections;
    }

    static String link(Collection<String> ids, @Nullable String baseline, boolean differencesOnly) {
        return "/compare?" + query(ids, baseline) + (differencesOnly ? "&differences=on" : "");
    }

    public boolean comparable() {
        return panels.size() >= Comparison.FEWEST_PANELS;
    }

    public boolean hasRoom() {
        return panels.size() < Comparison.MOST_PANELS;
    }

    public String query() {
        return query(ids(), baseline);
    }

    /** The panel that the others may replace: the baseline, or else the first. */
    public Panel original() {
        return panels.stream().filter(this::isBaseline).findFirst().orElse(panels.get(0));
    }

    public boolean isBaseline(Panel panel) {
        return panel.id().equals(baseline);
    }

    /** Pins the panel, or unpins it if it is the baseline. */
    public String linkToggling(Panel panel) {
        return link(ids(), isBaseline(panel) ? null : panel.id(), differencesOnly);
    }

    public String linkWithout(Panel panel) {
        return link(
                ids().stream().filter(id -> !id.equals(panel.id())).toList(),
                isBaseline(panel) ? null : baseline,
                differencesOnly);
    }

    private static String query(Collection<String> ids, @Nullable String baseline) {
        return Links.panelsQuery(ids)
                + (baseline == null || baseline.isBlank() ? "" : "&baseline=" + Links.encode(baseline));
    }

    private List<String> ids() {
        return panels.stream().map(Panel::id).toList();
    }

    private static Row row(ComparisonRow row) {
        List<Cell> cells = IntStream.range(0, row.values().size())
                .mapToObj(index -> {
                    SpecValue value = row.values().get(index);
                    return new Cell(
                            value.describe(),
                            row.conditionsDiffer() ? value.condition() : null,
                            row.differences() == null && row.best().contains(index)
                                    ? Rating.BETTER.code()
                                    : row.ratingOf(index),
                            row.differenceOf(index));
                })
                .toList();
        return new Row(row.label(), row.differs(), row.conditionsDiffer(), cells);
    }
}
