package org.panelbase.app.replacement;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.catalog.connectors.FamilyStore;
import org.panelbase.compat.rules.Replacement;

/** Finds what a question about a replacement names. */
@Singleton
public final class PanelsAndHosts {

    private final PanelStore panels;
    private final NameLookup names;
    private final HostStore hosts;
    private final FamilyStore families;

    PanelsAndHosts(PanelStore panels, NameLookup names, HostStore hosts, FamilyStore families) {
        this.panels = panels;
        this.names = names;
        this.hosts = hosts;
        this.families = families;
    }

    /** By id, model or alias; the current revision if none is given. By its id, a revision is also found after the panel has been deleted. */
    public PanelOrHost panel(String name, @Nullable Integer revision) {
        Optional<StoredPanel> current = panels.find(name);
        if (current.isPresent()
                && (revision == null || revision == current.get().revision())) {
            return PanelOrHost.of(current.get());
        }
        boolean named = current.isEmpty()
                && !names.exactly(List.of(name)).getOrDefault(name, List.of()).isEmpty();
        String id = named ? names.resolve(name) : name;
        return PanelOrHost.of(panels.get(id, revision));
    }

    public Judgement judge(PanelOrHost system, PanelOrHost candidate) {
        return new Judgement(system, candidate, Replacement.check(system.side(), candidate.side(), families.added()));
    }

    public PanelOrHost host(String name, @Nullable Integer revision) {
        return PanelOrHost.of(hosts.get(name, revision));
    }
}
