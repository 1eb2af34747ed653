package org.panelbase.app.catalog.comparison;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.LabelFields;
import org.panelbase.app.catalog.LabelFields.Taken;
import org.panelbase.app.catalog.ListedIds;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.panel.comparison.Comparison;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;
import org.panelbase.text.BadInput;

@Path("/compare")
@Produces(MediaType.TEXT_HTML)
public class ComparePage {
    private final PanelStore store;
    private final NameLookup names;
    private final LabelFields labels;

    ComparePage(PanelStore store, NameLookup names, LabelFields labels) {
        this.store = store;
        this.names = names;
        this.labels = labels;
    }

    @CheckedTemplate(basePath = "catalog/comparison")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance compare(CompareView view, String typed, @Nullable Problem problem);
    }

    @GET
    public Response show(
            @RestQuery List<String> panels,
            @RestQuery @Nullable String add,
            @RestQuery @Nullable String baseline,
            @RestQuery("differences") boolean differencesOnly) {
        var ids = new ArrayList<>(ListedIds.read(panels, store));
        if (ids.size() > Comparison.MOST_PANELS) {
            Comparison.checkCount(ids.size());
        }

        if (add == null || add.isBlank()) {
            return PageResponses.ok(Templates.compare(view(ids, baseline, differencesOnly), "", null));
        }
        try {
            var more = new LinkedHashSet<>(ids);
            Optional<Taken> label = labels.take(add);
            more.add(label.map(Taken::panelId).orElseGet(() -> names.resolve(add)));
            Comparison.checkCount(Math.max(more.size(), Comparison.FEWEST_PANELS));
            return PageResponses.seeOther(CompareView.link(more, baseline, differencesOnly)
                    + label.map(Taken::parameter).orElse(""));
        } catch (BadInput refusal) {
            return PageResponses.refused(
                    refusal, problem -> Templates.compare(view(ids, baseline, differencesOnly), add, problem));
        }
    }

    private CompareView view(List<String> ids, @Nullable String baseline, boolean differencesOnly) {
        return CompareView.of(
                store.getAll(ids).stream().map(StoredPanel::panel).distinct().toList(), baseline, differencesOnly);
    }
}
