package org.panelbase.app.dumps;

import jakarta.inject.Singleton;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import org.panelbase.edid.Edid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.decode.Fingerprint;
import org.panelbase.edid.decode.Mending;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.SqlClause;
import org.panelbase.platform.http.Paging;
import org.panelbase.text.BadInput;

/** Reads the library of EDIDs without datasheets. It has its own table, so it never shows up among panels. */
@Singleton
public final class EdidLibrary {
    private static final int MAX_MATCHES = 20;
    private static final String ENTRIES =
            "select e.id, e.edid, i.source, i.licence from edid_entry e join edid_import i on i.id = e.import_id"
                    + " join edid_listing l on l.id = e.id";

    public record Page(List<LibraryEntry> entries, long total) {}

    /** {@link MatchedBy#BYTES} leaves serial numbers and dates aside here, since the library keeps no serial numbers. */
    public record Match(LibraryEntry entry, MatchedBy by) {}

    private final Sql sql;
    private final LibraryIndex index;

    EdidLibrary(Sql sql, LibraryIndex index) {
        this.sql = sql;
        this.index = index;
    }

    public LibraryEntry get(String id) {
        return sql.first(ENTRIES + " where e.id = ?", EdidLibrary::read, PanelNames.searchKey(id))
                .orElseThrow(() -> BadInput.notFound("The EDID library has no entry \"" + id + "\".", List.of()));
    }

    Page search(LibraryQuery query, Paging paging) {
        SqlClause condition =
                SqlClause.all(List.of(LibraryTerms.read(query.text(), sql).condition(), query.condition()));
        String order = " order by " + query.orderBefore("e.edid_key = '', l.words, e.id") + " limit " + paging.size()
                + " offset " + paging.offset();
        return new Page(condition.within(ENTRIES + " where ", order).list(sql, EdidLibrary::read), count(condition));
    }

    public long count(String query) {
        return count(LibraryTerms.read(query, sql).condition());
    }

    /** Strongest first. */
    public List<Match> identify(Edid dump) {
        String id = Fingerprint.ofModel(dump);
        String key = MatchedBy.keyOf(dump);
        String query = ENTRIES + " where e.product_id = ? order by e.id <> ?, e.edid_key <> ?, l.words, e.id limit ?";
        return sql.list(query, EdidLibrary::read, dump.identity().productId(), id, key, MAX_MATCHES).stream()
                .map(entry -> new Match(entry, matchedBy(entry, id, key)))
                .toList();
    }

    /** Stores dumps that the library lacks, without their serial numbers, and returns how many those were. */
    int add(String importId, List<Edid> dumps) {
        var byId = new LinkedHashMap<String, Edid>();
        dumps.forEach(dump -> byId.putIfAbsent(Fingerprint.ofModel(dump), dump));
        Collection<Edid> edids = byId.values();
        List<String> added = sql.list(
                "insert into edid_entry (import_id, id, product_id, edid_key, edid)"
                        + " select ?, * from unnest(?, ?, ?, ?) on conflict do nothing returning id",
                row -> row.getString(1),
                importId,
                byId.keySet(),
                edids.stream().map(edid -> edid.identity().productId()).toList(),
                edids.stream().map(MatchedBy::keyOf).toList(),
                edids.stream()
                        .map(edid -> HexFormat.of().formatHex(Mending.withoutSerials(edid)))
                        .toList());
        byId.keySet().retainAll(Set.copyOf(added));
        index.addEntries(byId);
        return added.size();
    }

    private long count(SqlClause condition) {
        return condition
                .within("select count(*) from edid_listing where ", "")
                .list(sql, row -> row.getLong(1))
                .get(0);
    }

    private static MatchedBy matchedBy(LibraryEntry entry, String id, String key) {
        if (entry.id().equals(id)) {
            return MatchedBy.BYTES;
        }
        return !key.isEmpty() && key.equals(MatchedBy.keyOf(entry.edid())) ? MatchedBy.ID_AND_NAME : MatchedBy.ID;
    }

    private static LibraryEntry read(ResultSet row) throws SQLException {
        Edid edid = EdidDecoder.decode(HexFormat.of().parseHex(row.getString(2)));
        return new LibraryEntry(row.getString(1), edid, row.getString(3), row.getString(4));
    }
}
