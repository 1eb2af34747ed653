package org.panelbase.app.transfer;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.comparison.ComparisonParameters;
import org.panelbase.app.catalog.search.SearchParameters;
import org.panelbase.app.catalog.search.SearchQuery;
import org.panelbase.panel.Panel;
import org.panelbase.panel.comparison.Comparison;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Downloads;
import org.panelbase.platform.http.Exports;
import org.panelbase.sheet.SheetFormat;

@Path(ApiRequests.ROOT)
@Tag(name = "Import and export")
public class ExportResource {
    private static final String JSON_LINES = "application/x-ndjson";

    private final CatalogExport export;
    private final PanelStore store;

    ExportResource(CatalogExport export, PanelStore store) {
        this.export = export;
        this.store = store;
    }

    @GET
    @Path("export")
    @Operation(summary = "Every current panel, whole, as JSON Lines")
    @APIResponse(
            responseCode = "200",
            description = "One panel on each line",
            content = @Content(mediaType = JSON_LINES, schema = @Schema(implementation = Panel.class)))
    public Response all() {
        StreamingOutput content = export::writeJsonLines;
        return Downloads.of(content, JSON_LINES, "panels.jsonl").build();
    }

    @GET
    @Path("export.csv")
    @Operation(summary = "The panels that a search finds, as CSV that can be edited and imported")
    @APIResponse(
            responseCode = "200",
            description = "A row for each panel",
            content = @Content(mediaType = SheetFormat.CSV_TYPE))
    public Response csv(@BeanParam SearchParameters search) {
        return sheet(search.query(), SheetFormat.CSV);
    }

    @GET
    @Path("export.xlsx")
    @Operation(summary = "The panels that a search finds, as a workbook that can be edited and imported")
    @APIResponse(
            responseCode = "200",
            description = "A row for each panel",
            content = @Content(mediaType = SheetFormat.XLSX_TYPE))
    public Response xlsx(@BeanParam SearchParameters search) {
        return sheet(search.query(), SheetFormat.XLSX);
    }

    @GET
    @Path("comparison.csv")
    @Operation(summary = "A comparison of 2 to 8 panels as CSV")
    @APIResponse(
            responseCode = "200",
            description = "A row for each parameter",
            content = @Content(mediaType = SheetFormat.CSV_TYPE))
    public Response comparisonCsv(@BeanParam ComparisonParameters asked) {
        return comparison(asked, SheetFormat.CSV);
    }

    @GET
    @Path("comparison.xlsx")
    @Operation(summary = "A comparison of 2 to 8 panels as a workbook")
    @APIResponse(
            responseCode = "200",
            description = "A row for each parameter",
            content = @Content(mediaType = SheetFormat.XLSX_TYPE))
    public Response comparisonXlsx(@BeanParam ComparisonParameters asked) {
        return comparison(asked, SheetFormat.XLSX);
    }

    @GET
    @Path("schemas/panel.json")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The JSON Schema of a panel")
    @APIResponse(
            responseCode = "200",
            description = "JSON Schema 2020-12",
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(type = SchemaType.OBJECT)))
    public String schema() {
        return PanelSchema.generate().toPrettyString();
    }

    private Response sheet(SearchQuery query, SheetFormat format) {
        return Exports.table("panels", format, out -> export.writeSheet(query, format, out));
    }

    private Response comparison(ComparisonParameters asked, SheetFormat format) {
        List<Panel> compared = asked.read(store);
        Comparison comparison = Comparison.of(compared, asked.baseline());
        return Exports.table("comparison", format, out -> ComparisonSheet.write(compared, comparison, format, out));
    }
}
