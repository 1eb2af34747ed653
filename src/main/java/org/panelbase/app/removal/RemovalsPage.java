package org.panelbase.app.removal;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.documents.Document;
import org.panelbase.app.catalog.documents.DocumentStore;
import org.panelbase.platform.http.Paging;

/** The record of removals, and the search for an original to remove. */
@Path(RemovalsPage.PATH)
@Produces(MediaType.TEXT_HTML)
@RolesAllowed("admin")
public class RemovalsPage {
    static final String PATH = "/admin/removals";
    private static final int MAX_FOUND = 50;

    private final RemovalLog log;
    private final DocumentStore documents;

    RemovalsPage(RemovalLog log, DocumentStore documents) {
        this.log = log;
        this.documents = documents;
    }

    @CheckedTemplate(basePath = "removal")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance removals(
                RemovalList list, int pageCount, String q, List<Document> found, boolean cutOff);
    }

    @GET
    public TemplateInstance show(
            @RestQuery @DefaultValue("") String q,
            @RestQuery("page") @Min(1) @Max(Paging.MAX_PAGE) @Nullable Integer page) {
        Paging paging = Paging.of(page, null);
        RemovalList list = log.list(paging);
        String text = q.strip();
        List<Document> found = text.isEmpty() ? List.of() : documents.named(text, MAX_FOUND);
        return Templates.removals(list, paging.pageCount(list.total()), text, found, found.size() == MAX_FOUND);
    }
}
