package org.panelbase.app.dumps;

import jakarta.inject.Singleton;
import jakarta.persistence.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.panelbase.app.catalog.PanelIndex;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.decode.Fingerprint;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Batch;
import org.panelbase.platform.database.Sql;

/** Finds the catalogue's panels that a dump may have come from. One product ID may stand for many, and the reverse. */
@Singleton
final class PanelFinder implements PanelIndex {
    private static final int MAX_OF_EACH_KIND = 100;
    private static final String KNOWN_PRODUCTS =
            "select id from unnest(?) id where exists (select from panel_edid where product_id = id)";
    private static final String MATCHES = """
            select dump.number, found.panel_id, found.name, found.matched_by
            from unnest(?, ?, ?) with ordinality dump (product_id, key, digest, number),
            lateral (
                (select panel_id, name, 'BYTES' matched_by, 1 rank from panel_edid
                 where digest = dump.digest order by panel_id limit ?)
                union all
                (select panel_id, name, 'ID_AND_NAME', 2 from panel_edid
                 where product_id = dump.product_id and digest <> dump.digest
                   and dump.key <> '' and dump.key in (edid_key, model_key) order by panel_id limit ?)
                union all
                (select panel_id, name, 'ID', 3 from panel_edid
                 where product_id = dump.product_id and digest <> dump.digest
                   and (dump.key = '' or dump.key not in (edid_key, model_key)) order by panel_id limit ?)
            ) found
            order by dump.number, found.rank, found.panel_id""";

    private record Found(int number, PanelMatch match) {}

    private final Sql sql;

    PanelFinder(Sql sql) {
        this.sql = sql;
    }

    /** The matches of each dump, strongest first, in at most two queries. */
    List<List<PanelMatch>> find(List<Edid> dumps) {
        Set<String> asked =
                dumps.stream().map(dump -> dump.identity().productId()).collect(Collectors.toSet());
        Set<String> known = Set.copyOf(sql.list(KNOWN_PRODUCTS, row -> row.getString(1), asked));
        List<List<PanelMatch>> matches = new ArrayList<>();
        List<Edid> candidates = new ArrayList<>();
        List<List<PanelMatch>> candidatesMatches = new ArrayList<>();
        for (Edid dump : dumps) {
            List<PanelMatch> own = new ArrayList<>();
            matches.add(own);
            if (known.contains(dump.identity().productId()) && !dump.has(EdidCheck.FAILED_READ)) {
                candidates.add(dump);
                candidatesMatches.add(own);
            }
        }
        query(candidates)
                .forEach(found -> candidatesMatches.get(found.number() - 1).add(found.match()));
        return matches;
    }

    @Override
    public List<Table> tables() {
        return List.of(new Table("panel_edid", "panel_id"));
    }

    @Override
    public List<Batch> rowsOf(List<Panel> panels) {
        List<Panel> withEdids =
                panels.stream().filter(panel -> panel.edid() != null).toList();
        return List.of(Batch.of(
                "insert into panel_edid (panel_id, name, product_id, edid_key, model_key, digest)"
                        + " values (?, ?, ?, ?, ?, ?)",
                withEdids,
                panel -> {
                    Edid edid = EdidDecoder.decode(panel.edidBytes().orElseThrow());
                    return new Object[] {
                        panel.id(),
                        panel.name(),
                        edid.identity().productId(),
                        MatchedBy.keyOf(edid),
                        PanelNames.searchKey(panel.model()),
                        Fingerprint.ofBytes(edid)
                    };
                }));
    }

    private List<Found> query(List<Edid> dumps) {
        if (dumps.isEmpty()) {
            return List.of();
        }
        return sql.list(
                MATCHES,
                row -> new Found(
                        row.getInt(1),
                        new PanelMatch(row.getString(2), row.getString(3), MatchedBy.valueOf(row.getString(4)))),
                dumps.stream().map(dump -> dump.identity().productId()).toList(),
                dumps.stream().map(MatchedBy::keyOf).toList(),
                dumps.stream().map(Fingerprint::ofBytes).toList(),
                MAX_OF_EACH_KIND,
                MAX_OF_EACH_KIND,
                MAX_OF_EACH_KIND);
    }
}
