package org.panelbase.app.finder;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.dumps.LibraryModel;
import org.panelbase.app.replacement.StoredHost;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.panel.PictureFigures;
import org.panelbase.platform.http.Links;

/** What may become a hit, with the search keys of all its names. */
record Candidate(HitKind kind, String id, String name, String summary, String page, Set<String> keys) {
    private static final int MAX_ALIASES_SHOWN = 3;

    static Candidate of(Panel panel) {
        return new Candidate(
                HitKind.PANEL,
                panel.id(),
                panel.name(),
                summary(PictureFigures.of(panel).describe(), panel.aliases()),
                Links.panel(panel.id()),
                NameLookup.keysOf(panel));
    }

    static Candidate of(StoredHost stored) {
        List<String> aliases = stored.host().aliases();
        return new Candidate(
                HitKind.HOST,
                stored.id(),
                stored.host().name(),
                summary("", aliases),
                Links.host(stored.id()),
                keys(Stream.concat(Stream.of(stored.id(), stored.host().name()), aliases.stream())));
    }

    static Candidate of(LibraryModel model) {
        return new Candidate(
                HitKind.LIBRARY,
                model.id(),
                model.name(),
                model.figures().describe(),
                "/edid/library/" + Links.encode(model.id()),
                keys(Stream.of(model.model(), model.name())));
    }

    private static Set<String> keys(Stream<String> names) {
        return names.map(PanelNames::searchKey).collect(Collectors.toSet());
    }

    private static String summary(String figures, List<String> aliases) {
        String also = aliases.stream().limit(MAX_ALIASES_SHOWN).collect(Collectors.joining(", "));
        return Stream.of(
                        figures,
                        also.isEmpty() ? "" : "also " + also + (aliases.size() > MAX_ALIASES_SHOWN ? ", …" : ""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
