package org.panelbase.app.dumps;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.search.Facet;
import org.panelbase.app.catalog.search.SearchResult.Count;
import org.panelbase.app.catalog.search.SearchResult.FacetCounts;
import org.panelbase.panel.PictureFigures;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.SqlClause;
import org.panelbase.platform.http.Paging;

/** Lists the library's models, with their dumps and the counts of the facets. Filters test a model's typical dump. */
@Singleton
public final class LibrarySearch {
    /** Shared among the models of a page, so that a search for one model shows all its dumps. */
    private static final int DUMPS_ON_A_PAGE = 250;

    private static final int FEWEST_DUMPS = 5;
    private static final String USUAL_ORDER = "not whole_name, name_key, model_key";
    private static final String TOTAL = "total";
    private static final String FACET_COLUMNS = "maker, interface, inches, across, down";
    private static final String MODELS = " from edid_listing where dumps is not null and ";
    private static final String DUMPS = """
            select dump.*, e.product_id, i.source, i.licence
            from edid_listing typical,
            lateral (select typical.id model_id, %s from edid_listing
                     where model_key = typical.model_key order by dumps, year, id limit ?) dump
            join edid_entry e on e.id = dump.id join edid_import i on i.id = e.import_id
            where typical.id = any (?) order by dump.dumps, dump.year, dump.id""".formatted(LibraryModel.COLUMNS);

    /**
     * One page of models, with the counts of the whole.
     *
     * @param readAs the model or product ID that was looked for, if the text as typed finds nothing
     */
    public record Found(
            List<ListedModel> models,
            long total,
            List<FacetCounts> facets,
            @Nullable String readAs) {}

    /** The typical dump comes first. A model with many dumps has only some of them here. */
    public record ListedModel(LibraryModel model, List<ListedDump> entries) {}

    public record ListedDump(
            String id,
            String productId,
            PictureFigures figures,
            @Nullable Integer year,
            String source,
            String licence) {}

    private final Sql sql;

    LibrarySearch(Sql sql) {
        this.sql = sql;
    }

    Found search(LibraryQuery query, Paging paging) {
        LibraryTerms terms = LibraryTerms.read(query.text(), sql);
        SqlClause matches = SqlClause.all(List.of(terms.onModels(), query.condition()));
        List<LibraryModel> models = matches.within(
                        "select " + LibraryModel.COLUMNS + MODELS,
                        " order by " + query.orderBefore(USUAL_ORDER) + " limit " + paging.size() + " offset "
                                + paging.offset())
                .list(sql, LibraryModel::read);
        Map<String, List<Count>> counts = count(terms, query);
        return new Found(
                withDumps(models),
                counts.getOrDefault(TOTAL, List.of()).stream()
                        .mapToLong(Count::count)
                        .sum(),
                LibraryFilter.FACETS.keySet().stream()
                        .map(facet -> new FacetCounts(facet, counts.getOrDefault(facet.key(), List.of())))
                        .toList(),
                terms.text().equals(query.text()) ? null : terms.text());
    }

    /**
     * The total and each facet's counts, by key. The models are read once, into a few hundred groups. A facet is
     * counted without its own filter, so that its other values stay on offer.
     */
    private Map<String, List<Count>> count(LibraryTerms terms, LibraryQuery query) {
        Set<String> facetKeys =
                LibraryFilter.FACETS.keySet().stream().map(Facet::key).collect(Collectors.toSet());
        var values = new HashMap<>(Map.of(TOTAL, "''::text"));
        LibraryFilter.FACETS.forEach((facet, value) -> values.put(facet.key(), value));
        SqlClause groups = SqlClause.all(List.of(terms.onModels(), query.conditionOn(key -> !facetKeys.contains(key))))
                .within(
                        "with groups as materialized (select " + FACET_COLUMNS + ", count(*) models" + MODELS,
                        " group by " + FACET_COLUMNS + ")");
        List<SqlClause> counts = values.entrySet().stream()
                .map(counted -> query.conditionOn(key -> facetKeys.contains(key) && !key.equals(counted.getKey()))
                        .within(
                                "select '%s', %s, sum(models) from groups where "
                                        .formatted(counted.getKey(), counted.getValue()),
                                " and (" + counted.getValue() + ") is not null group by 2"))
                .toList();
        return SqlClause.joined(List.of(groups, SqlClause.joined(counts, " union all ")), " ")
                .within("", " order by 3 desc, 2")
                .grouped(sql, row -> Map.entry(row.getString(1), new Count(row.getString(2), row.getLong(3))));
    }

    private List<ListedModel> withDumps(List<LibraryModel> models) {
        Map<String, List<ListedDump>> byModel = sql.grouped(
                DUMPS,
                row -> Map.entry(row.getString("model_id"), dump(row)),
                Math.max(FEWEST_DUMPS, DUMPS_ON_A_PAGE / Math.max(1, models.size())),
                models.stream().map(LibraryModel::id).toList());
        return models.stream()
                .map(model -> new ListedModel(model, byModel.getOrDefault(model.id(), List.of())))
                .toList();
    }

    private static ListedDump dump(ResultSet row) throws SQLException {
        LibraryModel listed = LibraryModel.read(row);
        return new ListedDump(
                listed.id(),
                row.getString("product_id"),
                listed.figures(),
                listed.year(),
                row.getString("source"),
                row.getString("licence"));
    }
}
