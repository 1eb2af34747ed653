package org.panelbase.app.catalog.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.app.catalog.KeyFigure;
import org.panelbase.panel.DerivedFigures;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;

/** A page of search results, with the links that sort it and lead on. */
public record ResultTable(SearchAddress address, long total, String note, List<Heading> headings, List<Row> rows) {

    /**
     * A column's heading, which links to the sort by it.
     *
     * @param order a value of {@code aria-sort}
     * @param style the classes of the column's cells
     */
    public record Heading(String label, String unit, String style, String link, String order) {}

    public record Row(Panel panel, List<Cell> cells) {}

    /** The detail is a second line. */
    public record Cell(String text, String detail, String style) {}

    /** A spec that the search filters or sorts by is shown too. */
    static ResultTable of(SearchAddress address, SearchResult result) {
        var styles = new LinkedHashMap<Spec, String>();
        Stream.concat(address.columns().specs().stream(), address.query().specs().stream())
                .forEach(spec -> styles.put(spec, style(spec, address)));
        var headings = new ArrayList<Heading>();
        headings.add(heading(address, "model", "Model", "", "model"));
        headings.add(heading(address, "manufacturer", "Maker", "", "maker"));
        styles.forEach((spec, style) -> headings.add(
                heading(address, spec.key(), Columns.label(spec), spec.unit().symbol(), style)));
        List<Row> rows = result.panels().stream()
                .map(stored -> row(stored.panel(), styles))
                .toList();
        return new ResultTable(address, result.total(), result.note(), headings, rows);
    }

    public int page() {
        return address.paging().page();
    }

    public int pageCount() {
        return address.paging().pageCount(total);
    }

    public String previous() {
        return address.onPage(Math.min(page() - 1, pageCount())).link();
    }

    public String next() {
        return address.onPage(page() + 1).link();
    }

    /** A phone leaves out only what nobody asked for. */
    private static String style(Spec spec, SearchAddress address) {
        boolean spare = address.columns().usual()
                && !Columns.ESSENTIAL.contains(spec)
                && !address.query().specs().contains(spec);
        return (spec.numeric() ? "number" : "words") + (spare ? " wide-only" : "");
    }

    private static Heading heading(SearchAddress address, String key, String label, String unit, String style) {
        Sort sort = address.query().sort();
        boolean current = sort.key().equals(key);
        String link =
                address.sortedBy(new Sort(key, current && !sort.descending())).link();
        return new Heading(
                label, unit, style, link, !current ? "none" : sort.descending() ? "descending" : "ascending");
    }

    private static Row row(Panel panel, Map<Spec, String> styles) {
        Map<Spec, SpecValue> specs = DerivedFigures.withPrinted(panel);
        var cells = new ArrayList<Cell>();
        styles.forEach((spec, style) -> cells.add(new Cell(
                text(panel, specs, spec), spec == Spec.INTERFACE_TYPE ? widthAndPins(panel, specs) : "", style)));
        return new Row(panel, cells);
    }

    private static String text(Panel panel, Map<Spec, SpecValue> specs, Spec spec) {
        SpecValue value = specs.getOrDefault(spec, SpecValue.ABSENT);
        return spec == Spec.PIXELS_HORIZONTAL
                ? shown(Facet.RESOLUTION, panel, specs)
                : KeyFigure.nominal(value.withBounds(value.min(), value.typ(), value.max(), Unit.NONE));
    }

    private static String widthAndPins(Panel panel, Map<Spec, SpecValue> specs) {
        return Stream.of(KeyFigure.linkWidth(panel), shown(Facet.PINS, panel, specs))
                .filter(part -> !part.isEmpty())
                .map(part -> part.replace(' ', '\u00a0'))
                .collect(Collectors.joining(", "));
    }

    private static String shown(Facet facet, Panel panel, Map<Spec, SpecValue> specs) {
        return facet.valueOf(panel, specs).map(facet::display).orElse("");
    }
}
