package org.panelbase.app.finder;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.catalog.NameSearch;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.dumps.LibraryModel;
import org.panelbase.app.dumps.LibraryModels;
import org.panelbase.app.replacement.HostStore;
import org.panelbase.panel.PanelNames;

/** Searches panels, host profiles and the EDID library at once, in a bounded number of queries. */
@Named
@Singleton
public final class Finder {
    private static final int HOSTS_POINTED_TO = 5;

    private final NameSearch search;
    private final NameLookup names;
    private final PanelStore panels;
    private final HostStore hosts;
    private final LibraryModels library;

    Finder(NameSearch search, NameLookup names, PanelStore panels, HostStore hosts, LibraryModels library) {
        this.search = search;
        this.names = names;
        this.panels = panels;
        this.hosts = hosts;
        this.library = library;
    }

    /** At most this many of each kind. Similar names are offered only where nothing else is found. */
    SearchHits find(String typed, Set<HitKind> kinds, int most) {
        var text = SearchText.of(typed);
        if (text.readings().isEmpty()) {
            return text.ranked(List.of());
        }
        // Two show whether the first is the only one.
        int asked = Math.max(most, 2);
        var found = new ArrayList<SearchHit>();
        if (kinds.contains(HitKind.PANEL)) {
            found.addAll(panels(text, asked));
        }
        if (kinds.contains(HitKind.HOST)) {
            hosts.all().forEach(host -> text.match(Candidate.of(host)).ifPresent(found::add));
        }
        if (kinds.contains(HitKind.LIBRARY)) {
            found.addAll(throughLibrary(text, asked, found));
        }
        found.removeIf(hit -> !kinds.contains(hit.kind()));
        if (found.isEmpty() && kinds.contains(HitKind.PANEL)) {
            stored(names.similar(typed)).map(SearchText::similar).forEach(found::add);
        }
        return text.ranked(found).limited(most);
    }

    /** For the catalogue's page, which lists the panels itself: {@code inject:finder}. */
    public List<SearchHit> hostsFor(String typed) {
        return find(typed, Set.of(HitKind.HOST), HOSTS_POINTED_TO).items();
    }

    private List<SearchHit> panels(SearchText text, int most) {
        var ids = new LinkedHashSet<String>();
        search.starting(text.readings(), most).stream()
                .sorted(Comparator.comparing(start -> !start.whole()))
                .forEach(start -> ids.add(start.panelId()));
        if (ids.size() < most) {
            ids.addAll(search.holding(PanelNames.searchKey(text.text()), most));
        }
        return stored(ids.stream().limit(most).toList())
                .flatMap(panel -> text.match(panel).stream())
                .toList();
    }

    /** A model that the catalogue has too is given as its panel, whose record may lack the EDID that was asked for. */
    private List<SearchHit> throughLibrary(SearchText text, int most, List<SearchHit> known) {
        List<LibraryModel> models = library.best(text.text(), most);
        if (models.isEmpty()) {
            return List.of();
        }
        Map<String, List<String>> ids =
                names.exactly(models.stream().map(LibraryModel::model).toList());
        Stream<Candidate> onlyThere = models.stream()
                .filter(model -> ids.getOrDefault(model.model(), List.of()).isEmpty())
                .map(Candidate::of);
        List<String> further = ids.values().stream()
                .flatMap(List::stream)
                .filter(id -> known.stream()
                        .noneMatch(
                                hit -> hit.kind() == HitKind.PANEL && hit.id().equals(id)))
                .distinct()
                .sorted()
                .limit(most)
                .toList();
        return Stream.concat(stored(further), onlyThere).map(text::matchFound).toList();
    }

    private Stream<Candidate> stored(List<String> ids) {
        return ids.isEmpty()
                ? Stream.empty()
                : panels.findAll(ids).values().stream().map(stored -> Candidate.of(stored.panel()));
    }
}
