package org.panelbase.api.transfer;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.panelbase.api.ApiRequests;
import org.panelbase.api.SearchParameters;
import org.panelbase.catalog.transfer.PanelSchema;
import org.panelbase.panel.Panel;
import org.panelbase.sheet.SheetFormat;

@Path(ApiRequests.ROOT)
@Tag(name = "Import and export")
public class ExportResource {
    private final Exports exports;

    ExportResource(Exports exports) {
        this.exports = exports;
    }

    @GET
    @Path("export")
    @Operation(summary = "Every current panel, whole, as JSON Lines")
    @APIResponse(
            responseCode = "200",
            description = "One panel on each line",
            content = @Content(mediaType = Exports.JSON_LINES, schema = @Schema(implementation = Panel.class)))
    public Response all() {
        return exports.jsonLines();
    }

    @GET
    @Path("export.csv")
    @Operation(summary = "The panels that a search finds, as CSV that can be edited and imported")
    @APIResponse(
            responseCode = "200",
            description = "A row for each panel",
            content = @Content(mediaType = SheetFormat.CSV_TYPE))
    public Response csv(@BeanParam SearchParameters search) {
        return exports.sheet(search.query(), SheetFormat.CSV);
    }

    @GET
    @Path("export.xlsx")
    @Operation(summary = "The panels that a search finds, as a workbook that can be edited and imported")
    @APIResponse(
            responseCode = "200",
            description = "A row for each panel",
            content = @Content(mediaType = SheetFormat.XLSX_TYPE))
    public Response xlsx(@BeanParam SearchParameters search) {
        return exports.sheet(search.query(), SheetFormat.XLSX);
    }

    @GET
    @Path("comparison.csv")
    @Operation(summary = "A comparison of 2 to 8 panels as CSV")
    @APIResponse(
            responseCode = "200",
            description = "A row for each parameter",
            content = @Content(mediaType = SheetFormat.CSV_TYPE))
    public Response comparisonCsv(@RestQuery List<String> panels) {
        return exports.comparison(panels, SheetFormat.CSV);
    }

    @GET
    @Path("comparison.xlsx")
    @Operation(summary = "A comparison of 2 to 8 panels as a workbook")
    @APIResponse(
            responseCode = "200",
            description = "A row for each parameter",
            content = @Content(mediaType = SheetFormat.XLSX_TYPE))
    public Response comparisonXlsx(@RestQuery List<String> panels) {
        return exports.comparison(panels, SheetFormat.XLSX);
    }

    @GET
    @Path("schemas/panel.json")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The JSON Schema of a panel")
    @APIResponse(
            responseCode = "200",
            description = "JSON Schema 2020-12",
            content = @Content(mediaType = MediaType.APPLICATION_JSON))
    public String schema() {
        return PanelSchema.generate().toPrettyString();
    }
}
