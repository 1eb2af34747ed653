package org.panelbase.app.dumps;

import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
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
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.decode.EdidDiff;
import org.panelbase.edid.paste.EdidReader;
import org.panelbase.panel.driver.DriverMode;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.Upload;
import org.panelbase.text.BadInput;

@Path(ApiRequests.ROOT + "/edid")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "EDID")
public class EdidResource {
    static final int MEGABYTES = 5;
    static final String DUMP = "An EDID as binary or in any paste form, as the raw body or a multipart upload";
    static final String COPY_FORMS = "as .bin, .hex, .c or .ihex, a Linux firmware override (.zip) or a Windows .inf";

    private static final String LIMITS = "The panel whose limits apply; by default one that has the same bytes";

    private final Upload upload;
    private final EdidReports reports;
    private final PanelFinder finder;
    private final EdidCopies copies;

    EdidResource(Upload upload, EdidReports reports, PanelFinder finder, EdidCopies copies) {
        this.copies = copies;
        this.upload = upload;
        this.reports = reports;
        this.finder = finder;
    }

    public record Validation(List<EdidReport> edids) {}

    @POST
    @Path("validate")
    @BodyLimit(megabytes = MEGABYTES)
    @Operation(summary = "Decode, validate and identify each EDID in a file or a paste")
    @RequestBody(
            description = DUMP,
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(implementation = String.class)))
    public Validation validate(
            @Parameter(description = "true lists each field with its offset") @RestQuery("fields") boolean fields) {

        return new Validation(reports.of(EdidReader.read(upload.bytes()), fields));
    }

    @POST
    @Path("validate/bulk")
    @Produces(MediaType.WILDCARD)
    @BodyLimit(megabytes = BulkValidation.MEGABYTES)
    @Operation(summary = "Validate and identify many dumps: JSON Lines in, and a stream of JSON Lines out")
    @RequestBody(
            content =
                    @Content(mediaType = BulkValidation.MEDIA_TYPE, schema = @Schema(implementation = BulkLine.class)))
    @APIResponse(
            responseCode = "200",
            description = "A line for each line sent, in order",
            content =
                    @Content(
                            mediaType = BulkValidation.MEDIA_TYPE,
                            schema = @Schema(implementation = BulkAnswer.class)))
    public Response validateBulk(
            @Parameter(description = "true adds hex and decoded to each answer") @RestQuery("decoded")
                    boolean decoded) {

        // The body is read first: most clients send all of it before they read, and would block an early answer.
        return Response.ok(new BulkValidation(upload.text(), decoded, finder), BulkValidation.MEDIA_TYPE)
                .build();
    }

    @POST
    @Path("diff")
    @BodyLimit(megabytes = MEGABYTES)
    @Operation(summary = "Compare the two EDIDs of one file or paste, field by field")
    @RequestBody(
            description = "Two EDIDs, one after the other",
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(implementation = String.class)))
    public EdidDiff diff() {
        List<Edid> edids = EdidReader.read(upload.bytes());
        // Two identical dumps in a row look like one that was read twice.
        if (edids.size() != 2 && !(edids.size() == 1 && edids.get(0).has(EdidCheck.REPEATED_READ))) {
            throw BadInput.invalid("A diff takes two EDIDs, and the body holds " + edids.size() + ".");
        }
        return EdidDiff.of(edids.get(0), edids.get(edids.size() - 1));
    }

    @POST
    @Path("edid.{extension}")
    @Produces(MediaType.WILDCARD)
    @BodyLimit(megabytes = MEGABYTES)
    @Operation(summary = "Convert a dump to edid.bin, edid.hex, edid.c or edid.ihex, without changing a byte")
    @RequestBody(
            description = DUMP,
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(implementation = String.class)))
    public Response convert(@RestPath String extension) {
        Edid edid = EdidReader.readOne(upload.bytes());
        return EdidFiles.bytes(edid.bytes(), edid.identity().productId(), extension);
    }

    @POST
    @Path("mended.{extension}")
    @Produces(MediaType.WILDCARD)
    @BodyLimit(megabytes = MEGABYTES)
    @Operation(summary = "A copy of a dump with the right header and checksums, as .bin, .hex, .c or .ihex")
    @RequestBody(
            description = DUMP,
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(implementation = String.class)))
    public Response mend(@RestPath String extension) {
        return EdidFiles.mended(EdidReader.readOne(upload.bytes()), extension);
    }

    @POST
    @Path("edited")
    @BodyLimit(megabytes = MEGABYTES)
    @Operation(
            summary = "A copy of a dump with modes added, dropped, retimed or preferred, with its changes and warnings")
    @RequestBody(
            description = DUMP,
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(implementation = String.class)))
    public CopyReport edited(
            @BeanParam CopyParameters parameters, @Parameter(description = LIMITS) @RestQuery @Nullable String panel) {
        return CopyReport.of(copies.of(EdidReader.readOne(upload.bytes()), panel, parameters.edit()), parameters);
    }

    @POST
    @Path("edited.{extension}")
    @Produces(MediaType.WILDCARD)
    @BodyLimit(megabytes = MEGABYTES)
    @Operation(summary = "The edited copy " + COPY_FORMS)
    @RequestBody(
            description = DUMP,
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(implementation = String.class)))
    public Response editedFile(
            @RestPath String extension,
            @BeanParam CopyParameters parameters,
            @Parameter(description = LIMITS) @RestQuery @Nullable String panel) {
        EdidCopy copy = copies.of(EdidReader.readOne(upload.bytes()), panel, parameters.edit());
        return EdidFiles.copy(copy, extension, parameters.connector(), parameters.device());
    }

    @POST
    @Path("timing.{extension}")
    @Produces(MediaType.WILDCARD)
    @BodyLimit(megabytes = MEGABYTES)
    @Operation(summary = "A dump's timing as timing.modeline, timing.dts or timing.c")
    @RequestBody(
            description = DUMP,
            content = @Content(mediaType = MediaType.TEXT_PLAIN, schema = @Schema(implementation = String.class)))
    public Response timing(@RestPath String extension, @RestQuery("mode") @Min(1) @Nullable Integer mode) {
        return EdidFiles.mode(DriverMode.allOf(EdidReader.readOne(upload.bytes())), mode, extension);
    }
}
