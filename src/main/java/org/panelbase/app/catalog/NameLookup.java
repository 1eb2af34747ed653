package org.panelbase.app.catalog;

import jakarta.inject.Singleton;
import jakarta.persistence.Table;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.panel.LabelText;
import org.panelbase.panel.NameReading;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Batch;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.Trigrams;
import org.panelbase.text.BadInput;

/** Finds panels by what people call them: the model, with or without its maker, the id, or an alias. */
@Singleton
public final class NameLookup implements PanelIndex {
    private static final int MAX_SUGGESTIONS = 3;
    private static final int MAX_KEY_LENGTH = 200;

    private final Sql sql;
    private final NameSearch search;
    private final Trigrams trigrams;

    NameLookup(Sql sql, NameSearch search, Trigrams trigrams) {
        this.sql = sql;
        this.search = search;
        this.trigrams = trigrams;
    }

    /**
     * The ids of the panels that each name stands for, ignoring only case, spaces, punctuation and which of its names a maker goes by. Every
     * name has an entry; more than one id means that the name is ambiguous.
     */
    public Map<String, List<String>> exactly(Collection<String> names) {
        Map<String, List<String>> idsByKey = sql.grouped(
                "select key, panel_id from panel_name where key = any (?) order by panel_id",
                row -> Map.entry(row.getString(1), row.getString(2)),
                names.stream()
                        .flatMap(name -> PanelNames.searchKeys(name).stream())
                        .collect(Collectors.toSet()));
        return names.stream()
                .distinct()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> PanelNames.searchKeys(name).stream()
                                .map(idsByKey::get)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(List.of())));
    }

    /** The id of the one panel that a name stands for. Refuses an unknown or ambiguous name, with suggestions. */
    public String resolve(String name) {
        List<String> ids = exactly(List.of(name)).getOrDefault(name, List.of());
        if (ids.contains(PanelStore.asStored(name))) {
            return PanelStore.asStored(name);
        }
        if (ids.size() == 1) {
            return ids.get(0);
        }
        throw ids.isEmpty()
                ? BadInput.notFound("There is no panel \"" + name + "\".", near(name))
                : BadInput.notFound("\"" + name + "\" names more than one panel.", ids);
    }

    /** The ids of a few panels that label text names in part, or else of those with a {@link #similar} name. */
    public List<String> near(String name) {
        List<NameReading> parts = NameReading.allOf(name).stream().skip(1).toList();
        List<String> named = search.starting(parts, MAX_SUGGESTIONS).stream()
                .map(NameSearch.Start::panelId)
                .distinct()
                .limit(MAX_SUGGESTIONS)
                .toList();
        return named.isEmpty() ? similar(name) : named;
    }

    /** The ids of a few panels whose name is like the text, or like the model number in it; the most similar first. */
    public List<String> similar(String text) {
        String key = LabelText.read(text).models().stream()
                .findFirst()
                .map(LabelText.Model::key)
                .orElse(PanelNames.searchKey(text));
        if (key.isEmpty() || key.length() > MAX_KEY_LENGTH) {
            return List.of();
        }
        return sql.list(
                "select panel_id from panel_name where key " + trigrams.alike() + " ? and not starts_with(key, ?)"
                        + " group by panel_id order by max(" + trigrams.similarity()
                        + "(key, ?)) desc, panel_id limit ?",
                row -> row.getString(1),
                key,
                NameReading.PRODUCT_MARK,
                key,
                MAX_SUGGESTIONS);
    }

    @Override
    public List<Table> tables() {
        return List.of(new Table("panel_name", "panel_id"));
    }

    @Override
    public List<Batch> rowsOf(List<Panel> panels) {
        return List.of(Batch.ofPairs(
                "insert into panel_name (panel_id, key) values (?, ?)", panels, Panel::id, NameLookup::keysOf));
    }

    /** The search keys under which a panel is found: those of its names, and the marked one of its product ID. */
    public static Set<String> keysOf(Panel panel) {
        Stream<String> names = Stream.concat(Stream.of(panel.model(), panel.name()), panel.aliases().stream());
        Stream<NameReading> product = panel.productId().map(NameReading::ofProductId).stream();
        return Stream.concat(names.map(PanelNames::searchKey), product.flatMap(reading -> reading.keys().stream()))
                .collect(Collectors.toSet());
    }
}
