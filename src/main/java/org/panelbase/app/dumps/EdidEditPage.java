package org.panelbase.app.dumps;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.paste.EdidReader;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;
import org.panelbase.text.BadInput;

@Path("/edid/edit")
@Produces(MediaType.TEXT_HTML)
public class EdidEditPage {
    private final EdidCopies copies;

    EdidEditPage(EdidCopies copies) {
        this.copies = copies;
    }

    @CheckedTemplate(basePath = "dumps")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance source(EditForm form, boolean needsTiming, @Nullable Problem problem);

        static native TemplateInstance edit(EditForm form, CopyView view, ModeForm mode, @Nullable Problem problem);
    }

    @GET
    public Response show(
            @RestQuery @DefaultValue("") String hex,
            @RestQuery @DefaultValue("") String panel,
            @RestQuery("built") boolean built) {
        var form = new EditForm(hex, panel, built, "", List.of());
        return form.hasSource() ? open(form) : PageResponses.ok(Templates.source(form, false, null));
    }

    /** Takes a paste or a file, and goes on with its bytes alone. */
    @POST
    @BodyLimit(megabytes = DumpFields.FORM_MEGABYTES)
    public Response start(@BeanParam EditForm form, @RestForm @Nullable FileUpload file) throws IOException {
        boolean panelAlone = form.hex().isBlank() && !form.panel().isBlank() && !DumpFields.isChosen(file);
        try {
            if (panelAlone) {
                return open(form);
            }
            Edid dump = EdidReader.readOne(DumpFields.bytesOf(form.hex(), file));
            return page(form.withHex(dump.hex()), copies.of(dump, form.panel(), List.of()));
        } catch (BadInput refusal) {
            return refused(form, refusal);
        }
    }

    /** An edit that is refused leaves the copy as it was, and the typed fields too. */
    @POST
    @Path("step")
    public Response step(
            @BeanParam EditForm form,
            @BeanParam ModeForm mode,
            @RestForm @Nullable String next,
            @RestForm("undo") boolean undo) {
        try {
            List<String> edits = new ArrayList<>(form.edit());
            if (undo && !edits.isEmpty()) {
                edits.remove(edits.size() - 1);
            }
            Optional.ofNullable(mode.way()).map(mode::edit).ifPresent(edits::add);
            Optional.ofNullable(next).ifPresent(edits::add);
            EditForm changed = form.withEdits(edits);
            return page(changed, copyOf(changed));
        } catch (BadInput refusal) {
            CopyView view = CopyView.of(copyOf(form));
            ModeForm kept = mode.way() == null ? ModeForm.startingFrom(view.preferred()) : mode;
            return PageResponses.refused(refusal, problem -> Templates.edit(form, view, kept, problem));
        }
    }

    @POST
    @Path("download")
    @Produces(MediaType.WILDCARD)
    public Response download(
            @BeanParam EditForm form,
            @RestForm @DefaultValue("bin") String format,
            @RestForm @Nullable String connector,
            @RestForm @Nullable String device) {
        EdidCopy copy = copyOf(form);
        try {
            return EdidFiles.copy(copy, format, connector, device);
        } catch (BadInput refusal) {
            CopyView view = CopyView.of(copy);
            return PageResponses.refused(
                    refusal, problem -> Templates.edit(form, view, ModeForm.startingFrom(view.preferred()), problem));
        }
    }

    private Response open(EditForm form) {
        try {
            return page(form, copyOf(form));
        } catch (BadInput refusal) {
            return refused(form, refusal);
        }
    }

    private EdidCopy copyOf(EditForm form) {
        if (!form.hex().isBlank() || form.panel().isBlank()) {
            return copies.of(EdidReader.readOne(form.hex().getBytes(UTF_8)), form.panel(), form.edit());
        }
        Panel panel = copies.named(form.panel());
        return panel.edidBytes()
                .filter(own -> !form.built() && form.timing().isBlank())
                .map(own -> EdidCopy.edited(EdidDecoder.decode(own), panel, form.edit()))
                .orElseGet(() -> EdidCopy.built(panel, form.timing(), form.edit()));
    }

    private static Response page(EditForm form, EdidCopy copy) {
        CopyView view = CopyView.of(copy);
        return PageResponses.ok(Templates.edit(form, view, ModeForm.startingFrom(view.preferred()), null));
    }

    private static Response refused(EditForm form, BadInput refusal) {
        boolean needsTiming =
                refusal.errors().stream().anyMatch(error -> error.field().equals("timing"));
        return PageResponses.refused(refusal, problem -> Templates.source(form, needsTiming, problem));
    }
}
