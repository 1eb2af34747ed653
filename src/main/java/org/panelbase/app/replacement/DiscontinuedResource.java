package org.panelbase.app.replacement;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.app.replacement.approval.ListedApproval;
import org.panelbase.app.replacement.approval.StrandedProducts;
import org.panelbase.compat.Answers;
import org.panelbase.compat.MissingFact;
import org.panelbase.compat.Verdict;
import org.panelbase.panel.Procurement;
import org.panelbase.platform.http.ApiRequests;

@Path(ApiRequests.ROOT + "/discontinued")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Replacement")
public class DiscontinuedResource {
    private final Discontinued discontinued;
    private final StrandedProducts products;

    DiscontinuedResource(Discontinued discontinued, StrandedProducts products) {
        this.discontinued = discontinued;
        this.products = products;
    }

    /** Substitute and verdict are absent if none is known to work; cutShort then says whether the search stopped at its limit. */
    public record DiscontinuedPanel(
            String id,
            @Nullable LocalDate lastOrderDate,
            @Nullable String substitute,
            @Nullable Verdict verdict,
            @Nullable Answers answers,
            List<MissingFact.Owner> unreviewed,
            boolean cutShort,
            @Nullable Approval approval,
            List<ListedApproval> approved) {}

    /** A host without a valid approval of a panel that can be bought. Its approvals show why. */
    public record StrandedProduct(String id, String name, List<ListedApproval> approvals) {}

    /**
     * As long as next is given, the list goes on after it, even if this page is empty. So do the stranded products, which
     * come with the first page of panels, after nextProduct.
     */
    public record DiscontinuedList(
            List<DiscontinuedPanel> items,
            @Nullable String next,
            @Nullable List<StrandedProduct> strandedProducts,
            @Nullable String nextProduct) {}

    @GET
    @Operation(
            summary =
                    "The discontinued panels, each with its best substitute, and the products that have no approved panel left")
    public DiscontinuedList list(
            @Parameter(description = "The next of the page before") @RestQuery @DefaultValue("") String after,
            @Parameter(description = "true lists only those without a substitute") @RestQuery("lacking")
                    boolean lacking,
            @Parameter(description = "The nextProduct of the page before") @RestQuery @DefaultValue("")
                    String afterProduct) {
        Discontinued.Stretch stretch = discontinued.after(after, lacking);
        StrandedProducts.Stretch stranded = after.isEmpty() ? products.after(afterProduct) : null;
        return new DiscontinuedList(
                stretch.items().stream().map(DiscontinuedResource::item).toList(),
                stretch.next(),
                stranded == null
                        ? null
                        : stranded.items().stream()
                                .map(DiscontinuedResource::product)
                                .toList(),
                stranded == null ? null : stranded.next());
    }

    private static StrandedProduct product(StrandedProducts.Product product) {
        return new StrandedProduct(product.id(), product.name(), ListedApproval.of(product.approvals()));
    }

    private static DiscontinuedPanel item(Discontinued.Gap gap) {
        Procurement procurement = gap.panel().procurement();
        Substitute best = gap.best();
        return new DiscontinuedPanel(
                gap.panel().id(),
                procurement == null ? null : procurement.lastOrderDate(),
                best == null ? null : best.id(),
                best == null ? null : best.verdict(),
                best == null ? null : best.assessment().answers(),
                best == null ? List.of() : best.assessment().unreviewed(),
                gap.cutShort(),
                gap.approval(),
                ListedApproval.of(gap.approved()));
    }
}
