package org.panelbase.app.partslist;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.partslist.reading.PartsList;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.Upload;
import org.panelbase.sheet.SheetFormat;

@Path(ApiRequests.ROOT)
@Tag(name = "Parts lists")
public class ChecksResource {
    private static final String LIST =
            "A BOM or a list of pairs, with up to 5,000 parts: CSV, pasted cells or a workbook";
    private static final String LAYOUT = "results, the default: a row for each pair, with the list's own columns at its"
            + " end. list: the list's own rows and columns, with the results after them";

    private final ListCheck check;
    private final Upload upload;

    ChecksResource(ListCheck check, Upload upload) {
        this.check = check;
        this.upload = upload;
    }

    @POST
    @Path("checks")
    @Produces(MediaType.APPLICATION_JSON)
    @BodyLimit(megabytes = PartsList.MAX_MEGABYTES)
    @Operation(summary = "A verdict, or the best substitutes, for each row of a parts list. Stores nothing")
    @RequestBody(
            required = true,
            description = LIST,
            content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public CheckedList json(@BeanParam ColumnParameters columns) {
        return check.check(upload.bytes(), columns.choices()).checked();
    }

    @POST
    @Path("checks.csv")
    @BodyLimit(megabytes = PartsList.MAX_MEGABYTES)
    @Operation(summary = "The answer to a parts list as CSV")
    @RequestBody(
            required = true,
            description = LIST,
            content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    @APIResponse(
            responseCode = "200",
            description = "A row for each of the list's",
            content = @Content(mediaType = SheetFormat.CSV_TYPE))
    public Response csv(
            @BeanParam ColumnParameters columns,
            @Parameter(description = LAYOUT) @RestQuery("layout") @Nullable DownloadLayout layout,
            UriInfo request) {
        return Objects.requireNonNullElse(layout, DownloadLayout.RESULTS)
                .download(check.check(upload.bytes(), columns.choices()), SheetFormat.CSV, request);
    }

    @POST
    @Path("checks.xlsx")
    @BodyLimit(megabytes = PartsList.MAX_MEGABYTES)
    @Operation(summary = "The answer to a parts list as a workbook")
    @RequestBody(
            required = true,
            description = LIST,
            content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    @APIResponse(
            responseCode = "200",
            description = "A row for each of the list's",
            content = @Content(mediaType = SheetFormat.XLSX_TYPE))
    public Response xlsx(
            @BeanParam ColumnParameters columns,
            @Parameter(description = LAYOUT) @RestQuery("layout") @Nullable DownloadLayout layout,
            UriInfo request) {
        return Objects.requireNonNullElse(layout, DownloadLayout.RESULTS)
                .download(check.check(upload.bytes(), columns.choices()), SheetFormat.XLSX, request);
    }
}
