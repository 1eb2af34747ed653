package org.panelbase.app.replacement;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hibernate.annotations.Immutable;
import org.panelbase.compat.Host;
import org.panelbase.platform.database.Timestamps;
import org.panelbase.platform.json.Json;

/** One revision of a host profile. Its highest revision is its current state, and a deletion is a revision too. */
@Entity
@Immutable
@Table(name = "host_revision")
class HostRow extends PanacheEntityBase {
    private static final String CURRENT = "from HostRow host where not deleted and key.revision ="
            + " (select max(other.key.revision) from HostRow other where other.key.hostId = host.key.hostId)";

    @Embeddable
    record Key(@Column(name = "host_id") String hostId, int revision) {}

    @EmbeddedId
    Key key;

    boolean deleted;

    String author;

    @Column(name = "saved_at")
    Instant savedAt;

    String document;

    /** Returns the new revision's number. The caller holds the profile's lock. */
    static int append(String id, boolean deleted, String author, String document) {
        var row = new HostRow();
        row.key = new Key(id, latest(id).map(last -> last.key.revision()).orElse(0) + 1);
        row.deleted = deleted;
        row.author = author;
        row.savedAt = Timestamps.now();
        row.document = document;
        row.persist();
        return row.key.revision();
    }

    /** Of each profile that is not deleted, by id. */
    static List<HostRow> current() {
        return HostRow.list(CURRENT + " order by key.hostId");
    }

    static List<HostRow> current(Collection<String> ids) {
        return HostRow.list(CURRENT + " and key.hostId in ?1 order by key.hostId", ids);
    }

    static Optional<HostRow> latest(String id) {
        return HostRow.find("key.hostId = ?1 order by key.revision desc", id).firstResultOptional();
    }

    static Optional<HostRow> at(String id, int revision) {
        return HostRow.findByIdOptional(new Key(id, revision));
    }

    StoredHost toStored() {
        return new StoredHost(key.hostId(), key.revision(), author, savedAt, Json.readStored(document, Host.class));
    }
}
