package org.panelbase.app.replacement;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Sql;
import org.panelbase.text.BadInput;
import org.panelbase.text.Nearest;

/** Finds a host profile by its name or an alias, ignoring case, spaces and punctuation. */
@Singleton
final class HostNames {
    private static final String CURRENT = """
            select host_id, document::json ->> 'name', array(select json_array_elements_text(document::json -> 'aliases'))
            from (select distinct on (host_id) * from host_revision order by host_id, revision desc) latest
            where not deleted order by host_id""";

    private record Named(String id, String name, List<String> aliases) {}

    private final Sql sql;

    HostNames(Sql sql) {
        this.sql = sql;
    }

    static Stream<String> keysOf(String id, String name, List<String> aliases) {
        return Stream.concat(Stream.of(id, name), aliases.stream()).map(PanelNames::searchKey);
    }

    /** The id of the one profile that a name stands for. Refuses an unknown or ambiguous name, with suggestions. */
    String resolve(String name) {
        String key = PanelNames.searchKey(name);
        List<String> ids = all().stream()
                .filter(host -> keysOf(host.id(), host.name(), host.aliases()).anyMatch(key::equals))
                .map(Named::id)
                .toList();
        if (ids.size() == 1) {
            return ids.get(0);
        }
        throw ids.isEmpty()
                ? notFound(name)
                : BadInput.notFound("\"" + name + "\" names more than one host profile.", ids);
    }

    BadInput notFound(String name) {
        return BadInput.notFound(
                "There is no host profile \"" + name + "\".",
                Nearest.to(name, all().stream().map(Named::id).toList()));
    }

    private List<Named> all() {
        return sql.list(
                CURRENT,
                row -> new Named(row.getString(1), row.getString(2), List.of((String[])
                        row.getArray(3).getArray())));
    }
}
