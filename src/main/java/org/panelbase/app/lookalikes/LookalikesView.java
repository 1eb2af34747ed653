package org.panelbase.app.lookalikes;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import java.util.List;
import org.panelbase.platform.http.Links;

/**
 * A page of look-alikes.
 *
 * @param records the ids of the panels that have a library entry's name or EDID
 */
public record LookalikesView(
        Original original, LookalikeParameters parameters, Lookalikes.Page found, List<String> records) {

    @CheckedTemplate(basePath = "lookalikes")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance lookalikes(LookalikesView view);
    }

    static TemplateInstance page(Lookalikes lookalikes, Original original, LookalikeParameters parameters) {
        return Templates.lookalikes(new LookalikesView(
                original,
                parameters,
                lookalikes.find(original, parameters),
                original.stored() == null ? lookalikes.recordsOf(original) : List.of()));
    }

    /** Whether the listed panels' interface is unknown. */
    public boolean interfaceUnstated() {
        return parameters.unstatedInterface() || original.figures().interfaceType() == null;
    }

    public String compareLink(Lookalike item) {
        if (item.assessment() != null) {
            return "/compare?" + Links.panelsQuery(List.of(original.id(), item.id()));
        }
        return "/edid/library/compare?" + column(original.origin(), original.id()) + "&"
                + column(item.origin(), item.id());
    }

    public String previous() {
        return link(parameters.paging().page() - 1);
    }

    public String next() {
        return link(parameters.paging().page() + 1);
    }

    private static String column(Origin origin, String id) {
        return origin == Origin.LIBRARY ? "entries=" + id : Links.panelsQuery(List.of(id));
    }

    private String link(int page) {
        return original.link() + "/lookalikes?page=" + page
                + (parameters.size() == null ? "" : "&size=" + parameters.size())
                + (parameters.origin() == null ? "" : "&origin=" + Links.encode(parameters.origin()))
                + (parameters.sameResolution() ? "&sameResolution=true" : "")
                + (parameters.unstatedInterface() ? "&unstatedInterface=true" : "");
    }
}
