package org.panelbase.app.dumps;

import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.audit.inspection.Inspection;
import org.panelbase.edid.Edid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.paste.EdidReader;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.Upload;
import org.panelbase.text.BadInput;

@Path(ApiRequests.ROOT + "/panels")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "EDID")
public class PanelEdidResource {
    private static final String TIMING = "In place of the timing table's: 800x480@60, or an X modeline";

    private final PanelStore store;
    private final EdidReports reports;
    private final Upload upload;

    PanelEdidResource(PanelStore store, EdidReports reports, Upload upload) {
        this.store = store;
        this.reports = reports;
        this.upload = upload;
    }

    @GET
    @Path("{id}/edid")
    @Operation(summary = "A panel's EDID, decoded and validated")
    public EdidReport report(
            @RestPath String id,
            @RestQuery("revision") @Min(1) @Nullable Integer revision,
            @RestQuery("fields") boolean fields) {
        Edid edid = EdidDecoder.decode(bytesOf(store.get(id, revision).panel()));
        return reports.of(List.of(edid), fields).get(0);
    }

    @GET
    @Path("{id}/edid.{extension}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "A panel's EDID as stored: edid.bin, edid.hex, edid.c or edid.ihex")
    public Response download(
            @RestPath String id,
            @RestPath String extension,
            @RestQuery("revision") @Min(1) @Nullable Integer revision) {
        Panel panel = store.get(id, revision).panel();
        return EdidFiles.bytes(bytesOf(panel), panel.id(), extension);
    }

    @GET
    @Path("{id}/edid/built")
    @Operation(summary = "An EDID built from a panel's timing, size and primaries, with what was chosen for it")
    public CopyReport built(
            @RestPath String id,
            @Parameter(description = TIMING) @RestQuery @Nullable String timing,
            @BeanParam CopyParameters parameters,
            @RestQuery("revision") @Min(1) @Nullable Integer revision) {
        return CopyReport.of(EdidCopy.built(store.get(id, revision).panel(), timing, parameters.edit()), parameters);
    }

    @GET
    @Path("{id}/edid/built.{extension}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "The built EDID " + EdidResource.COPY_FORMS)
    public Response builtFile(
            @RestPath String id,
            @RestPath String extension,
            @Parameter(description = TIMING) @RestQuery @Nullable String timing,
            @BeanParam CopyParameters parameters,
            @RestQuery("revision") @Min(1) @Nullable Integer revision) {
        EdidCopy copy = EdidCopy.built(store.get(id, revision).panel(), timing, parameters.edit());
        return EdidFiles.copy(copy, extension, parameters.connector(), parameters.device());
    }

    @GET
    @Path("{id}/edid/edited")
    @Operation(summary = "A copy of a panel's EDID with modes added, dropped, retimed or preferred")
    public CopyReport edited(
            @RestPath String id,
            @BeanParam CopyParameters parameters,
            @RestQuery("revision") @Min(1) @Nullable Integer revision) {
        return CopyReport.of(editedCopy(store.get(id, revision).panel(), parameters), parameters);
    }

    @GET
    @Path("{id}/edid/edited.{extension}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "The edited copy of a panel's EDID " + EdidResource.COPY_FORMS)
    public Response editedFile(
            @RestPath String id,
            @RestPath String extension,
            @BeanParam CopyParameters parameters,
            @RestQuery("revision") @Min(1) @Nullable Integer revision) {
        EdidCopy copy = editedCopy(store.get(id, revision).panel(), parameters);
        return EdidFiles.copy(copy, extension, parameters.connector(), parameters.device());
    }

    @GET
    @Path("{id}/timing.{extension}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "A panel's timing for a driver: timing.modeline, timing.dts or timing.c")
    public Response timing(
            @RestPath String id,
            @RestPath String extension,
            @Parameter(description = "Which of the EDID's timings, from 1") @RestQuery("mode") @Min(1) @Nullable
                    Integer mode,
            @RestQuery("revision") @Min(1) @Nullable Integer revision) {
        return EdidFiles.mode(store.get(id, revision).panel(), mode, extension);
    }

    @POST
    @Path("{id}/inspection")
    @BodyLimit(megabytes = EdidResource.MEGABYTES)
    @Operation(summary = "Check a dump from a delivered unit against this panel's datasheet")
    @RequestBody(
            description = EdidResource.DUMP,
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(implementation = String.class)))
    public Inspection inspect(@RestPath String id) {
        Edid dump = EdidReader.readOne(upload.bytes());
        return Inspection.of(store.get(id).panel(), dump);
    }

    private static EdidCopy editedCopy(Panel panel, CopyParameters parameters) {
        return EdidCopy.edited(EdidDecoder.decode(bytesOf(panel)), panel, parameters.edit());
    }

    private static byte[] bytesOf(Panel panel) {
        return panel.edidBytes()
                .orElseThrow(() -> BadInput.notFound(
                        "The record of " + panel.name()
                                + " has no EDID. One can be built from its tables, at edid/built.",
                        List.of()));
    }
}
