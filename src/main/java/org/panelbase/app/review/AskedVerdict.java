package org.panelbase.app.review;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.UriInfo;
import java.util.stream.Stream;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.platform.http.Links;

/** The system that a review's address names, where the review was opened from a verdict on its draft. */
@Singleton
final class AskedVerdict {
    private final UriInfo request;

    AskedVerdict(UriInfo request) {
        this.request = request;
    }

    static String queryFor(PanelOrHost system) {
        return (system.isHost() ? "?host=" : "?from=") + Links.encode(system.id());
    }

    /** For the addresses of the review's own forms. Empty if no verdict was asked for. */
    String query() {
        return Stream.of("from", "host")
                .flatMap(name -> Stream.ofNullable(request.getQueryParameters().getFirst(name))
                        .map(id -> "?" + name + "=" + Links.encode(id)))
                .findFirst()
                .orElse("");
    }

    /** The verdict on the saved panel, or else its page. */
    String addressOf(String panelId) {
        return query().isEmpty() ? Links.panel(panelId) : "/compatibility" + query() + "&to=" + Links.encode(panelId);
    }
}
