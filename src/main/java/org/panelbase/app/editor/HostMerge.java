package org.panelbase.app.editor;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Revision;
import org.panelbase.app.catalog.history.Conflict;
import org.panelbase.app.catalog.history.Difference;
import org.panelbase.app.catalog.history.PanelDiff;
import org.panelbase.app.catalog.history.PanelMerge;
import org.panelbase.app.replacement.HostJson;
import org.panelbase.app.replacement.HostStore;
import org.panelbase.app.replacement.StoredHost;
import org.panelbase.compat.Host;

/** An editor's changes to a host profile, against what others have saved since the form was opened. */
record HostMerge(StoredHost base, Host mine, StoredHost current) {
    Host merged() {
        return HostJson.read(PanelMerge.asJson(base.host(), mine, current.host()));
    }

    Conflict conflict(HostStore store) {
        List<Revision> saves = IntStream.rangeClosed(base.revision() + 1, current.revision())
                .mapToObj(revision -> store.get(base.id(), revision))
                .map(saved ->
                        new Revision(saved.revision(), Revision.Action.UPDATED, saved.author(), null, saved.savedAt()))
                .toList();
        return new Conflict(
                current.revision(), saves, diff(base.host(), current.host()), diff(current.host(), merged()));
    }

    private static PanelDiff diff(Host before, Host after) {
        Stream<Difference> heading = Stream.of(
                        difference("Name", before.name(), after.name()),
                        difference("Aliases", aliasesOf(before), aliasesOf(after)),
                        difference("Description", before.description(), after.description()),
                        difference("Describes", kindOf(before), kindOf(after)))
                .filter(difference -> !Objects.equals(difference.before(), difference.after()));
        return new PanelDiff(
                Stream.concat(heading, PanelDiff.between(before.asPanel(), after.asPanel()).differences().stream())
                        .toList());
    }

    private static Difference difference(String label, @Nullable String before, @Nullable String after) {
        return new Difference(label, "Profile", label, Difference.Kind.CHANGED, before, after);
    }

    private static @Nullable String aliasesOf(Host host) {
        return host.aliases().isEmpty() ? null : String.join(", ", host.aliases());
    }

    private static String kindOf(Host host) {
        return host.generic() ? "A usual kind of board" : "One particular board";
    }
}
