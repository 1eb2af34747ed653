package org.panelbase.app.dumps;

import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.SqlClause;
import org.panelbase.spec.Maker;

/** Finds the library's models by name. */
@Singleton
public final class LibraryModels {
    private static final int MAX_FOR_A_NAME = 5;
    private static final List<String> MAKER_KEYS = Maker.all().stream()
            .flatMap(maker -> maker.names().stream())
            .map(PanelNames::searchKey)
            .toList();

    private final Sql sql;

    LibraryModels(Sql sql) {
        this.sql = sql;
    }

    /**
     * The models that have each name, ignoring only case, punctuation and a maker in front, in one query. Every name
     * has an entry. A name that EDIDs cut short, such as B156HAN, has several models; the commonest few are given.
     */
    public Map<String, List<LibraryModel>> exactly(Collection<String> names) {
        Map<String, List<LibraryModel>> byKey = sql.grouped(
                "select name_key, " + LibraryModel.COLUMNS + " from edid_listing"
                        + " where name_key = any (?) and dumps is not null order by dumps desc, model_key",
                row -> Map.entry(row.getString(1), LibraryModel.read(row)),
                names.stream().flatMap(LibraryModels::keysOf).collect(Collectors.toSet()));
        return names.stream()
                .distinct()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> keysOf(name)
                                .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                                .limit(MAX_FOR_A_NAME)
                                .toList()));
    }

    /** The best few models for typed text: that very name, then names that start so, then the commonest. */
    public List<LibraryModel> best(String text, int most) {
        LibraryTerms terms = LibraryTerms.read(text, sql);
        if (terms.key().isEmpty()) {
            return List.of();
        }
        SqlClause models = terms.onModels()
                .within("select " + LibraryModel.COLUMNS + " from edid_listing where dumps is not null and ", "");
        SqlClause order = SqlClause.of(
                "name_key <> ?, name_key not like ?, dumps desc, model_key limit ?",
                terms.key(),
                terms.key() + "%",
                most);
        return SqlClause.joined(List.of(models, order), " order by ").list(sql, LibraryModel::read);
    }

    /** The models that these entries stand for, in any order. */
    public List<LibraryModel> withIds(Collection<String> ids) {
        return sql.list(
                "select " + LibraryModel.COLUMNS + " from edid_listing where id = any (?)", LibraryModel::read, ids);
    }

    private static Stream<String> keysOf(String name) {
        String key = PanelNames.searchKey(name);
        return Stream.concat(
                        Stream.of(key),
                        MAKER_KEYS.stream().filter(key::startsWith).map(maker -> key.substring(maker.length())))
                .distinct();
    }
}
