package org.panelbase.api.transfer;

import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import org.panelbase.api.Downloads;
import org.panelbase.api.Links;
import org.panelbase.catalog.PanelStore;
import org.panelbase.catalog.StoredPanel;
import org.panelbase.catalog.search.SearchQuery;
import org.panelbase.catalog.transfer.CatalogExport;
import org.panelbase.catalog.transfer.ComparisonSheet;
import org.panelbase.panel.comparison.Comparison;
import org.panelbase.sheet.SheetFormat;

/** The downloads. Pages offer them at addresses of their own, since the API does not take the login cookie. */
@Singleton
public final class Exports {
    public static final String JSON_LINES = "application/x-ndjson";

    private final CatalogExport export;
    private final PanelStore store;

    Exports(CatalogExport export, PanelStore store) {
        this.export = export;
        this.store = store;
    }

    public Response jsonLines() {
        StreamingOutput content = export::writeJsonLines;
        return Downloads.of(content, JSON_LINES, "panels.jsonl").build();
    }

    public Response sheet(SearchQuery query, SheetFormat format) {
        return table("panels", format, out -> export.writeSheet(query, format, out));
    }

    public Response comparison(List<String> panels, SheetFormat format) {
        List<String> ids = Links.panelNames(panels);
        Comparison.checkCount(ids.size());
        Comparison comparison =
                Comparison.of(store.getAll(ids).stream().map(StoredPanel::panel).toList());
        return table("comparison", format, out -> ComparisonSheet.write(comparison, format, out));
    }

    public static Response table(String name, SheetFormat format, StreamingOutput content) {
        return Downloads.of(content, format.mediaType(), name + "." + format.code())
                .build();
    }
}
