package org.panelbase.web.transfer;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.panelbase.api.SearchParameters;
import org.panelbase.api.transfer.Exports;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.text.Coded;

/** The downloads that pages link to. */
@Path("/export")
public class ExportLinks {
    private final Exports exports;

    ExportLinks(Exports exports) {
        this.exports = exports;
    }

    @GET
    @Path("panels.jsonl")
    public Response all() {
        return exports.jsonLines();
    }

    @GET
    @Path("panels.{extension:csv|xlsx}")
    public Response sheet(@RestPath String extension, @BeanParam SearchParameters search) {
        return exports.sheet(search.query(), format(extension));
    }

    @GET
    @Path("comparison.{extension:csv|xlsx}")
    public Response comparison(@RestPath String extension, @RestQuery List<String> panels) {
        return exports.comparison(panels, format(extension));
    }

    private static SheetFormat format(String extension) {
        return Coded.find(SheetFormat.class, extension).orElseThrow();
    }
}
