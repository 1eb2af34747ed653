package org.panelbase.app.replacement;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.StrandedProducts;

@Path("/discontinued")
@Produces(MediaType.TEXT_HTML)
public class DiscontinuedPage {
    private final Discontinued discontinued;
    private final StrandedProducts products;

    DiscontinuedPage(Discontinued discontinued, StrandedProducts products) {
        this.discontinued = discontinued;
        this.products = products;
    }

    @CheckedTemplate(basePath = "replacement")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance discontinued(
                Discontinued.Stretch stretch, boolean lacking, StrandedProducts.@Nullable Stretch products);
    }

    @GET
    public TemplateInstance show(
            @RestQuery @DefaultValue("") String after,
            @RestQuery("lacking") boolean lacking,
            @RestQuery @DefaultValue("") String afterProduct) {

        return Templates.discontinued(
                discontinued.after(after, lacking), lacking, after.isEmpty() ? products.after(afterProduct) : null);
    }
}
