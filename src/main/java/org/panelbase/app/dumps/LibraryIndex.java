package org.panelbase.app.dumps;

import jakarta.inject.Singleton;
import jakarta.persistence.Table;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelIndex;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.panel.EdidPanel;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.panel.PictureFigures;
import org.panelbase.platform.database.Batch;
import org.panelbase.platform.database.Sql;
import org.panelbase.spec.Maker;

/** Keeps a row for each library entry with its model and its figures, and marks the dump that stands for each model. */
@Singleton
final class LibraryIndex implements PanelIndex {
    private static final int ENTRIES_PER_BATCH = 500;
    private static final int UNSET_YEAR = 1990;
    private static final String INSERT = "insert into edid_listing (id, model_key, maker, model, name_key, whole_name,"
            + " words, branded, inches, across, down, interface, refresh, gamut_area, srgb, year)"
            + " values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)";

    /** The most typical dump is the maker's own, states a size, and has the figures that most of the others have. */
    private static final String MARK_TYPICAL = """
            update edid_listing listed set dumps = ranked.dumps
            from (
                select id, case when row_number() over (
                        partition by model_key order by inches is null, branded, alike desc, year, id) = 1
                    then count(*) over (partition by model_key) end dumps
                from (
                    select id, model_key, inches, branded, year,
                        count(*) over (partition by model_key, inches, across, down, interface, refresh) alike
                    from edid_listing where %s) counted
            ) ranked
            where listed.id = ranked.id and listed.dumps is distinct from ranked.dumps""";

    private final Sql sql;

    LibraryIndex(Sql sql) {
        this.sql = sql;
    }

    @Override
    public List<Table> tables() {
        return List.of(new Table("edid_listing", null));
    }

    @Override
    public List<Batch> rowsOf(List<Panel> panels) {
        return List.of();
    }

    @Override
    public void addOtherSources() {
        var batch = new HashMap<String, Edid>();
        sql.stream("select id, edid from edid_entry", row -> Map.entry(row.getString(1), row.getString(2)), entry -> {
            batch.put(entry.getKey(), EdidDecoder.decode(HexFormat.of().parseHex(entry.getValue())));
            if (batch.size() == ENTRIES_PER_BATCH) {
                insert(batch);
                batch.clear();
            }
        });
        insert(batch);
        markAllTypical();
    }

    /** Call it first in a transaction that adds or removes entries, since a model's dumps may come from two imports. */
    void lock() {
        sql.lock("edid library");
    }

    void addEntries(Map<String, Edid> byId) {
        insert(byId);
        sql.update(
                MARK_TYPICAL.formatted("model_key = any (?)"),
                byId.values().stream()
                        .map(edid -> ModelName.of(edid.identity()).key())
                        .toList());
    }

    /** For when entries were removed. */
    void markAllTypical() {
        sql.update(MARK_TYPICAL.formatted("true"));
    }

    private void insert(Map<String, Edid> byId) {
        sql.batch(INSERT, byId.entrySet(), entry -> row(entry.getKey(), entry.getValue()));
    }

    private static @Nullable Object[] row(String id, Edid edid) {
        EdidIdentity identity = edid.identity();
        Panel panel = EdidPanel.of(edid);
        ModelName name = ModelName.of(identity);
        PictureFigures figures = PictureFigures.of(panel);
        Optional<Maker> maker = Maker.withEdidCode(identity.manufacturer());
        return new @Nullable Object[] {
            id,
            name.key(),
            panel.manufacturer(),
            name.shown(),
            name.nameKey(),
            name.isWhole(),
            words(identity, maker.map(Maker::names).orElse(List.of()), figures),
            maker.map(Maker::onACover).isEmpty(),
            figures.inches(),
            figures.pixelsAcross(),
            figures.pixelsDown(),
            figures.interfaceType(),
            figures.refreshHz(),
            figures.gamutArea(),
            figures.srgbCoverage(),
            identity.year() == UNSET_YEAR ? null : identity.year()
        };
    }

    private static String words(EdidIdentity identity, List<String> makerNames, PictureFigures figures) {
        return Stream.of(
                        List.of(
                                identity.makerName() + identity.model().orElse(""),
                                identity.productId(),
                                figures.resolution().replace('×', 'x')),
                        identity.names(),
                        makerNames)
                .flatMap(List::stream)
                .map(PanelNames::searchKey)
                .distinct()
                .collect(Collectors.joining(" "));
    }
}
