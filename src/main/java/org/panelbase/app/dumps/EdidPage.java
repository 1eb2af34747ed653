package org.panelbase.app.dumps;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.export.EdidFormat;
import org.panelbase.edid.paste.EdidReader;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;
import org.panelbase.text.BadInput;

@Path("/edid")
@Produces(MediaType.TEXT_HTML)
public class EdidPage {
    /** Further EDIDs of one paste get a row with a link. */
    private static final int MAX_IN_FULL = 4;

    private final PanelFinder finder;
    private final EdidLibrary library;
    private final PanelStore store;
    private final NameLookup names;

    EdidPage(PanelFinder finder, EdidLibrary library, PanelStore store, NameLookup names) {
        this.finder = finder;
        this.library = library;
        this.store = store;
        this.names = names;
    }

    /** What was typed, to show again. */
    public record Typed(String text, String panel) {
        static Typed of(@Nullable String text, @Nullable String panel) {
            return new Typed(
                    Objects.requireNonNullElse(text, ""),
                    Objects.requireNonNullElse(panel, "").strip());
        }
    }

    @CheckedTemplate(basePath = "dumps")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance edid(
                Typed typed, List<Edid> edids, List<DumpView> views, @Nullable Problem problem);
    }

    @GET
    public Response show(@RestQuery @Nullable String hex, @RestQuery @Nullable String panel) throws IOException {
        if (hex == null) {
            return PageResponses.ok(Templates.edid(Typed.of("", panel), List.of(), List.of(), null));
        }
        return validate(hex, null, panel);
    }

    /** Answers in place, since a redirect to the bytes alone would lose the remarks on the paste. Nothing is stored. */
    @POST
    @BodyLimit(megabytes = DumpFields.FORM_MEGABYTES)
    public Response validate(
            @RestForm @Nullable String text, @RestForm @Nullable FileUpload file, @RestForm @Nullable String panel)
            throws IOException {
        Typed typed = Typed.of(text, panel);
        try {
            List<Edid> edids = EdidReader.read(DumpFields.bytesOf(text, file));
            boolean doubtful = edids.stream().anyMatch(edid -> edid.has(EdidCheck.DOUBTFUL_PASTE));
            if (DumpFields.isChosen(file) && !doubtful) {
                // A browser empties the file field, so the text area carries the dump on. Bare hex would lose a doubt.
                typed = Typed.of(edids.stream().map(Edid::hex).collect(Collectors.joining("\n")), panel);
            }
            Panel inspected = typed.panel().isEmpty()
                    ? null
                    : store.get(names.resolve(typed.panel())).panel();
            return PageResponses.ok(Templates.edid(typed, edids, views(edids, inspected), null));
        } catch (BadInput refusal) {
            Typed kept = typed;
            return PageResponses.refused(refusal, problem -> Templates.edid(kept, List.of(), List.of(), problem));
        }
    }

    @POST
    @Path("download")
    @Produces(MediaType.WILDCARD)
    public Response download(@RestForm @DefaultValue("") String hex, @RestForm @DefaultValue("bin") String format) {
        Edid edid = EdidReader.readOne(hex.getBytes(UTF_8));
        return format.equals("mended")
                ? EdidFiles.mended(edid, EdidFormat.BIN.extension())
                : EdidFiles.bytes(edid.bytes(), edid.identity().productId(), format);
    }

    private List<DumpView> views(List<Edid> edids, @Nullable Panel inspected) {
        List<Edid> shown = edids.subList(0, Math.min(edids.size(), MAX_IN_FULL));
        List<List<PanelMatch>> matches = finder.find(shown);
        return IntStream.range(0, shown.size())
                .mapToObj(index -> new DumpView(
                        "e" + (index + 1),
                        shown.get(index),
                        matches.get(index),
                        library.identify(shown.get(index)),
                        inspected))
                .toList();
    }
}
