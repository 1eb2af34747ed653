package org.panelbase.app.transfer;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.Change;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.SpooledFile;
import org.panelbase.platform.http.Upload;

@Path(ApiRequests.ROOT + "/import")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Import and export")
public class ImportResource {
    private final CatalogImport importer;
    private final Upload upload;
    private final SecurityIdentity identity;

    ImportResource(CatalogImport importer, Upload upload, SecurityIdentity identity) {
        this.importer = importer;
        this.upload = upload;
        this.identity = identity;
    }

    @POST
    @RolesAllowed("editor")
    @BodyLimit(megabytes = 4096)
    @Operation(summary = "Import JSON Lines, or the catalogue's sheet as CSV or a workbook: all of it or nothing")
    @RequestBody(required = true, content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public ImportReport importFile(
            @Parameter(description = "true checks the file and reports what would change, but stores nothing")
                    @RestQuery("preview")
                    @Nullable
                    Boolean preview,
            @Parameter(description = "Recorded with each new revision") @RestQuery @Nullable String reason,
            UriInfo uri)
            throws IOException {
        // Quarkus passes an empty parameter as an absent one, and "?preview" must not import.
        boolean onlyPreview = preview == null ? uri.getQueryParameters().containsKey("preview") : preview;
        var change = new Change(identity.getPrincipal().getName(), reason);
        try (InputStream content = upload.stream();
                SpooledFile file = SpooledFile.of(content::transferTo)) {
            return onlyPreview ? importer.preview(file) : importer.apply(file, change);
        }
    }
}
