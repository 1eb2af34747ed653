package org.panelbase.app.dumps;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;
import org.panelbase.text.BadInput;

@Path(LibraryImportsPage.ADDRESS)
@Produces(MediaType.TEXT_HTML)
@RolesAllowed("editor")
public class LibraryImportsPage {
    static final String ADDRESS = "/edid/library/imports";

    private final LibraryImports imports;
    private final SecurityIdentity identity;

    LibraryImportsPage(LibraryImports imports, SecurityIdentity identity) {
        this.imports = imports;
        this.identity = identity;
    }

    @CheckedTemplate(basePath = "dumps")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance imports(
                List<LibraryImport> imports, boolean busy, LibraryImportRequest typed, @Nullable Problem problem);
    }

    @GET
    public TemplateInstance show() {
        return page(new LibraryImportRequest("", "", false, ""), null);
    }

    @POST
    @BodyLimit(megabytes = LibraryImports.MAX_ZIP_MEGABYTES)
    public Response submit(
            @RestForm @Nullable FileUpload file,
            @RestForm @DefaultValue("") String source,
            @RestForm @DefaultValue("") String licence,
            @RestForm("allDisplays") boolean allDisplays)
            throws IOException {
        String author = identity.getPrincipal().getName();
        try (InputStream zip = file == null ? InputStream.nullInputStream() : Files.newInputStream(file.filePath())) {
            imports.submit(LibraryImportRequest.of(source, licence, allDisplays, author), zip);
            return PageResponses.seeOther(ADDRESS);
        } catch (BadInput refusal) {
            return PageResponses.refused(
                    refusal, problem -> page(new LibraryImportRequest(source, licence, allDisplays, author), problem));
        }
    }

    @POST
    @Path("public")
    @RolesAllowed("admin")
    public Response importPublic() {
        imports.submitPublic(identity.getPrincipal().getName());
        return PageResponses.seeOther(ADDRESS);
    }

    @POST
    @Path("{id}/remove")
    public Response remove(@RestPath String id) {
        imports.remove(id);
        return PageResponses.seeOther(ADDRESS);
    }

    private TemplateInstance page(LibraryImportRequest typed, @Nullable Problem problem) {
        List<LibraryImport> latest = imports.list();
        return Templates.imports(latest, latest.stream().anyMatch(LibraryImport::unfinished), typed, problem);
    }
}
