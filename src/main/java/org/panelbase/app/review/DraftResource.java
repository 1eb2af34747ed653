package org.panelbase.app.review;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.PanelJson;
import org.panelbase.app.catalog.Saved;
import org.panelbase.app.catalog.history.Revisions;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.Conditions;
import org.panelbase.platform.http.Items;
import org.panelbase.platform.http.Precondition;
import org.panelbase.platform.http.Upload;
import org.panelbase.platform.json.Json;

@Path(ApiRequests.ROOT + "/drafts")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Datasheets")
@RolesAllowed("editor")
public class DraftResource {
    private final DraftStore drafts;
    private final Revisions revisions;
    private final Upload upload;
    private final SecurityIdentity identity;

    DraftResource(DraftStore drafts, Revisions revisions, Upload upload, SecurityIdentity identity) {
        this.drafts = drafts;
        this.revisions = revisions;
        this.upload = upload;
        this.identity = identity;
    }

    /**
     * A datasheet that waits for its review.
     *
     * @param summary the panel's name, or why none could be read
     * @param thingsToCheck absent unless the state is ready
     * @param progress absent unless pictures are being read
     * @param reading absent from a list, and until the state is ready or manual
     */
    public record DraftStatus(
            String id,
            DraftState state,
            String fileName,
            String uploadedBy,
            Instant uploadedAt,
            String summary,
            @Nullable Integer thingsToCheck,
            QueuedDraft.@Nullable PagesRead progress,
            @Nullable Extracted reading) {
        static DraftStatus of(QueuedDraft draft, @Nullable Extracted reading) {
            return new DraftStatus(
                    draft.id(),
                    draft.state(),
                    draft.document().name(),
                    draft.uploadedBy(),
                    draft.uploadedAt(),
                    draft.summary(),
                    draft.thingsToCheck(),
                    draft.progress(),
                    reading);
        }
    }

    @GET
    @Operation(summary = "The datasheets that wait for a review, oldest first or easiest first")
    public Items<DraftStatus> list(
            @Parameter(description = "true lists those with the fewest things to check first") @RestQuery("easiest")
                    boolean easiest) {
        List<QueuedDraft> all = easiest ? drafts.easiestFirst() : drafts.all();
        return new Items<>(
                all.stream().map(draft -> DraftStatus.of(draft, null)).toList());
    }

    @POST
    @BodyLimit(megabytes = Limits.MEGABYTES)
    @Operation(summary = "Store a datasheet and have it read in the background")
    @RequestBody(required = true, content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    @APIResponse(
            responseCode = "202",
            description = "Queued",
            content = @Content(schema = @Schema(implementation = DraftStatus.class)))
    public Response add(@Parameter(description = "The file's name") @RestQuery @DefaultValue("") String name) {
        QueuedDraft draft =
                drafts.add(name, upload.bytes(), identity.getPrincipal().getName());

        return Response.accepted(DraftStatus.of(draft, null))
                .header(HttpHeaders.LOCATION, ApiRequests.ROOT + "/drafts/" + draft.id())
                .build();
    }

    @GET
    @Path("{id}")
    @Operation(summary = "A draft's state, and what was read from its datasheet")
    public DraftStatus read(@RestPath String id) {
        QueuedDraft draft = drafts.get(id);
        return DraftStatus.of(draft, draft.state().reviewable() ? Extracted.of(drafts.reading(draft)) : null);
    }

    @POST
    @Path("{id}/save")
    @Operation(summary = "Save the reviewed panel, keep its datasheet and end the draft. A new revision needs If-Match")
    @RequestBody(
            required = true,
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Panel.class)))
    public Saved save(@RestPath String id, @BeanParam Conditions conditions, @RestQuery @Nullable String reason) {
        Panel panel = PanelJson.read(Json.parse(upload.text()));
        var change = new Change(identity.getPrincipal().getName(), reason);
        return drafts.finish(
                id, change, () -> revisions.save(panel, conditions.precondition(Precondition.NEW), change));
    }

    @DELETE
    @Path("{id}")
    @Operation(summary = "Discard a draft, and its datasheet unless a panel was saved from it")
    public void discard(@RestPath String id) {
        drafts.discard(drafts.get(id).id());
    }
}
