package org.panelbase.app.dumps;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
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
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.Items;
import org.panelbase.platform.http.Upload;

@Path(ApiRequests.ROOT + "/edid/library")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "EDID library")
public class LibraryResource {
    private final EdidLibrary library;
    private final LibraryImports imports;
    private final Upload upload;
    private final SecurityIdentity identity;

    LibraryResource(EdidLibrary library, LibraryImports imports, Upload upload, SecurityIdentity identity) {
        this.library = library;
        this.imports = imports;
        this.upload = upload;
        this.identity = identity;
    }

    public record EdidEntry(
            String id, String name, String notice, String source, String licence, String hex, DecodedEdid decoded) {
        static EdidEntry of(LibraryEntry entry) {
            return new EdidEntry(
                    entry.id(),
                    entry.name(),
                    LibraryEntry.NOTICE,
                    entry.source(),
                    entry.licence(),
                    entry.edid().hex(),
                    DecodedEdid.of(entry.edid()));
        }
    }

    public record EdidEntries(List<EdidEntry> items, long total) {}

    @GET
    @Operation(summary = "Search the EDIDs that have no datasheet, by maker, name, product ID or resolution")
    public EdidEntries search(@BeanParam LibraryParameters parameters) {
        EdidLibrary.Page found = library.search(parameters.query(), parameters.paging());
        return new EdidEntries(found.entries().stream().map(EdidEntry::of).toList(), found.total());
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a library entry")
    public EdidEntry read(@RestPath String id) {
        return EdidEntry.of(library.get(id));
    }

    @GET
    @Path("{id}/edid.{extension}")
    @Produces(MediaType.WILDCARD)
    @Operation(summary = "A library entry's EDID: edid.bin, edid.hex, edid.c or edid.ihex")
    public Response download(@RestPath String id, @RestPath String extension) {
        Edid edid = library.get(id).edid();
        return EdidFiles.bytes(edid.bytes(), edid.identity().productId(), extension);
    }

    @GET
    @Path("{id}/panel")
    @Operation(summary = "The start of a panel record from a library entry, to complete and PUT. Stores nothing")
    public Panel panel(@RestPath String id) {
        return library.get(id).toPanel();
    }

    @POST
    @Path("imports")
    @RolesAllowed("editor")
    @BodyLimit(megabytes = LibraryImports.MAX_ZIP_MEGABYTES)
    @Operation(summary = "Import a zip of dump files in the background")
    @RequestBody(content = @Content(mediaType = "application/zip"))
    @APIResponse(
            responseCode = "202",
            description = "Queued; Location gives its progress",
            content = @Content(schema = @Schema(implementation = LibraryImport.class)))
    public Response submit(
            @RestQuery @Parameter(required = true) @Nullable String source,
            @RestQuery @Parameter(required = true) @Nullable String licence,
            @Parameter(description = "true keeps monitors and televisions too") @RestQuery("allDisplays")
                    boolean allDisplays) {
        var request = LibraryImportRequest.of(
                source, licence, allDisplays, identity.getPrincipal().getName());
        return accepted(upload.read(zip -> imports.submit(request, zip)));
    }

    @POST
    @Path("imports/public")
    @RolesAllowed("admin")
    @Operation(summary = "Download linuxhw/EDID (CC BY 4.0) from PANELBASE_EDID_LIBRARY_URL and import it")
    @APIResponse(
            responseCode = "202",
            description = "Queued, or already under way; Location gives its progress",
            content = @Content(schema = @Schema(implementation = LibraryImport.class)))
    public Response importPublic() {
        return accepted(imports.submitPublic(identity.getPrincipal().getName()));
    }

    @GET
    @Path("imports")
    @Operation(summary = "The latest imports, newest first")
    public Items<LibraryImport> imports() {
        return new Items<>(imports.list());
    }

    @GET
    @Path("imports/{id}")
    @Operation(summary = "An import's state and progress")
    public LibraryImport progress(@RestPath String id) {
        return imports.get(id);
    }

    @DELETE
    @Path("imports/{id}")
    @RolesAllowed("editor")
    @Operation(summary = "Stop an import, and remove the entries that it added")
    public void remove(@RestPath String id) {
        imports.remove(id);
    }

    private static Response accepted(LibraryImport queued) {
        return Response.accepted(queued)
                .header(HttpHeaders.LOCATION, ApiRequests.ROOT + "/edid/library/imports/" + queued.id())
                .build();
    }
}
