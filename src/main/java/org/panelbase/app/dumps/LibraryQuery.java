package org.panelbase.app.dumps;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.search.Filter.Operator;
import org.panelbase.app.catalog.search.FilterParser;
import org.panelbase.app.catalog.search.RangeField;
import org.panelbase.platform.database.SqlClause;
import org.panelbase.text.BadInput;

/**
 * What to find in the library, and in which order.
 *
 * @param sort {@code model}, {@code manufacturer} or a figure's key, after {@code -} to descend; empty for the default
 */
record LibraryQuery(String text, List<LibraryFilter> filters, String sort) {
    private static final Map<String, String> NAME_COLUMNS = Map.of("model", "name_key", "manufacturer", "maker");

    LibraryQuery {
        if (!sort.isEmpty()) {
            sortColumn(sort);
        }
    }

    static LibraryQuery parse(@Nullable String text, List<String> filters, @Nullable String sort) {
        return new LibraryQuery(
                Objects.toString(text, "").strip(),
                FilterParser.parseAll(filters, LibraryFilter::parse),
                Objects.toString(sort, "").strip().toLowerCase(Locale.ROOT));
    }

    List<String> writtenFilters() {
        return filters.stream().map(LibraryFilter::written).toList();
    }

    SqlClause condition() {
        return conditionOf(filters);
    }

    /** Only the filters on some keys. */
    SqlClause conditionOn(Predicate<String> keys) {
        return conditionOf(
                filters.stream().filter(filter -> keys.test(filter.key())).toList());
    }

    /** The chosen order, and within it the usual one. */
    String orderBefore(String usual) {
        return sort.isEmpty()
                ? usual
                : sortColumn(sort) + (sort.startsWith("-") ? " desc" : "") + " nulls last, " + usual;
    }

    /** Equalities on one key are alternatives; all else must hold together. */
    private static SqlClause conditionOf(List<LibraryFilter> filters) {
        var conditions = new ArrayList<SqlClause>();
        var alternatives = new TreeMap<String, List<SqlClause>>();
        for (LibraryFilter filter : filters) {
            (filter.operator() == Operator.IS
                            ? alternatives.computeIfAbsent(filter.key(), key -> new ArrayList<>())
                            : conditions)
                    .add(filter.condition());
        }
        alternatives.values().forEach(onOneKey -> conditions.add(SqlClause.any(onOneKey)));
        return SqlClause.all(conditions);
    }

    private static String sortColumn(String sort) {
        String key = sort.replaceFirst("^-", "");
        return Optional.ofNullable(NAME_COLUMNS.get(key))
                .or(() -> LibraryFigure.byKey(key).map(LibraryFigure::column))
                .orElseThrow(() -> BadInput.parameter(
                        "sort",
                        "Must be model, manufacturer, "
                                + LibraryFigure.FIELDS.stream()
                                        .map(RangeField::key)
                                        .collect(Collectors.joining(", "))
                                + ", with a leading - to descend."));
    }
}
