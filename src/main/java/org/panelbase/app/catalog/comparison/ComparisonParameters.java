package org.panelbase.app.catalog.comparison;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.ListedIds;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.panel.Panel;
import org.panelbase.panel.comparison.Comparison;

/** The query parameters of a comparison over REST or as a file. */
public record ComparisonParameters(
        @Parameter(description = "Ids, separated by commas or as repeated parameters", required = true) @RestQuery
        List<String> panels,

        @Parameter(description = "The id of one of them, from which each figure's difference is given")
        @RestQuery
        @Nullable
        String baseline) {

    public List<Panel> read(PanelStore store) {
        List<String> ids = ListedIds.read(panels, store);
        Comparison.checkCount(ids.size());
        return store.getAll(ids).stream().map(StoredPanel::panel).toList();
    }
}
