package org.panelbase.app.replacement;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Saved;
import org.panelbase.app.catalog.documents.RemovalGuard;
import org.panelbase.compat.Host;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.Precondition;
import org.panelbase.platform.json.Json;
import org.panelbase.text.BadInput;

/** Reads and changes host profiles. Every change is a new revision, so that a report can name the one it rests on. */
@ApplicationScoped
@Transactional
public class HostStore {
    private static final int MAX_MEGABYTES = 1;

    private final Sql sql;
    private final HostNames names;
    private final RemovalGuard guard;

    HostStore(Sql sql, HostNames names, RemovalGuard guard) {
        this.sql = sql;
        this.names = names;
        this.guard = guard;
    }

    /** Users' own profiles first, each group by id. */
    public List<StoredHost> all() {
        return HostRow.current().stream()
                .map(HostRow::toStored)
                .sorted(Comparator.comparing(stored -> stored.host().generic()))
                .toList();
    }

    /** Those whose id, name or alias holds the text, whatever its case and punctuation. */
    public List<StoredHost> search(String text) {
        String key = PanelNames.searchKey(text);
        return all().stream()
                .filter(stored -> HostNames.keysOf(
                                stored.id(), stored.host().name(), stored.host().aliases())
                        .anyMatch(name -> name.contains(key)))
                .toList();
    }

    public Optional<StoredHost> find(String id) {
        return HostRow.latest(asStored(id)).filter(row -> !row.deleted).map(HostRow::toStored);
    }

    /** By id, leaving out unknown ids. */
    public List<StoredHost> findAll(Collection<String> ids) {
        return ids.isEmpty()
                ? List.of()
                : HostRow.current(ids).stream().map(HostRow::toStored).toList();
    }

    /** By id, name or alias. Refuses an unknown or ambiguous one, with suggestions. */
    public StoredHost get(String name) {
        return find(name).orElseGet(() -> byId(names.resolve(name)));
    }

    /** Like {@link #get}, but the id of a deleted profile stands for that profile. */
    public String idOf(String name) {
        return HostRow.latest(asStored(name)).map(row -> row.key.hostId()).orElseGet(() -> names.resolve(name));
    }

    /** The current revision if none is given. A numbered one is also found after the profile has been deleted. */
    public StoredHost get(String name, @Nullable Integer revision) {
        if (revision == null) {
            return get(name);
        }
        String id = idOf(name);
        return HostRow.at(id, revision)
                .map(HostRow::toStored)
                .orElseThrow(() ->
                        BadInput.notFound("The host profile " + id + " has no revision " + revision + ".", List.of()));
    }

    /** Whether quotes were taken out of the revision after it was saved. */
    boolean isRedacted(String id, int revision) {
        return sql.count("host_revision where host_id = ? and revision = ? and redacted", id, revision) > 0;
    }

    /** The mark "not reviewed" stays until {@link #confirm} takes it off. */
    public Saved save(String givenId, Host given, Precondition precondition, String author) {
        String id = asStored(givenId);
        Host host = HostChecks.storedForm(given);
        HostChecks.checkId(id);
        lock(id);
        Optional<StoredHost> current = find(id);
        boolean marked = current.filter(stored -> stored.host().needsReview()).isPresent();
        String document = guard.quoteFilter().apply(Json.write(marked ? host.withUnreviewed(true) : host));
        if (document.getBytes(UTF_8).length > MAX_MEGABYTES * 1_000_000) {
            throw BadInput.tooLarge("The profile takes more than " + MAX_MEGABYTES + " MB as JSON.");
        }
        precondition.check(id, current.map(StoredHost::revision).orElse(null));
        return new Saved(
                id,
                HostRow.append(id, false, author, document),
                current.isPresent() ? Saved.Outcome.UPDATED : Saved.Outcome.CREATED);
    }

    public Saved confirm(String id, Precondition precondition, String author) {
        lock(id);
        StoredHost current = byId(id);
        precondition.check(current.id(), current.revision());
        if (!current.host().needsReview()) {
            return new Saved(current.id(), current.revision(), Saved.Outcome.UNCHANGED);
        }
        String document = Json.write(current.host().withUnreviewed(false));
        return new Saved(current.id(), HostRow.append(current.id(), false, author, document), Saved.Outcome.UPDATED);
    }

    public void delete(String id, Precondition precondition, String author) {
        lock(id);
        StoredHost current = byId(id);
        precondition.check(current.id(), current.revision());
        HostRow.append(current.id(), true, author, Json.write(current.host()));
    }

    /** Makes a revision like the current one, so that the profile has a new ETag. A deleted profile gets none. */
    public void saveAgain(String id, String author) {
        lock(id);
        find(id).ifPresent(current -> HostRow.append(current.id(), false, author, Json.write(current.host())));
    }

    private void lock(String id) {
        guard.beginWrite();
        sql.lock("host " + asStored(id));
    }

    /** A change names its profile by id, so that a repeated deletion never reaches another one through an alias. */
    private StoredHost byId(String id) {
        return find(id).orElseThrow(() -> names.notFound(id));
    }

    private static String asStored(String id) {
        return id.strip().toLowerCase(Locale.ROOT);
    }
}
