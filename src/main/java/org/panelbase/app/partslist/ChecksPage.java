package org.panelbase.app.partslist;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.partslist.reading.ColumnChoices;
import org.panelbase.app.partslist.reading.ColumnRole;
import org.panelbase.app.partslist.reading.PartsList;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.text.BadInput;
import org.panelbase.text.Coded;

/**
 * A check stores nothing, so its results answer the POST itself. They carry the file in a hidden field, for a download and
 * for another reading of its columns.
 */
@Path("/checks")
public class ChecksPage {
    /** The file comes back in Base64, a third larger. */
    private static final int MAX_FORM_MEGABYTES = PartsList.MAX_MEGABYTES * 4 / 3 + 2;

    private final ListCheck check;

    ChecksPage(ListCheck check) {
        this.check = check;
    }

    @CheckedTemplate(basePath = "partslist")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance start(String pasted, @Nullable Problem problem);

        static native TemplateInstance results(
                CheckedList checked, List<OutcomeCount> tallies, String list, String pasted, @Nullable Problem problem);
    }

    @GET
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance show() {
        return Templates.start("", null);
    }

    @POST
    @BodyLimit(megabytes = PartsList.MAX_MEGABYTES)
    public Response check(@RestForm @Nullable FileUpload file, @RestForm @Nullable String pasted) throws IOException {
        String text = Objects.requireNonNullElse(pasted, "");
        try {
            if (file != null && file.size() > 0) {
                return PageResponses.ok(results(Files.readAllBytes(file.uploadedFile()), ColumnChoices.NONE, "", null));
            }
            if (text.isBlank()) {
                throw BadInput.invalid("Paste a list, or choose a file that holds one.");
            }
            return PageResponses.ok(results(text.getBytes(StandardCharsets.UTF_8), ColumnChoices.NONE, text, null));
        } catch (BadInput refusal) {
            return PageResponses.refused(refusal, problem -> Templates.start(text, problem));
        }
    }

    /** Choices that leave nothing to check are refused on the first reading's page, so that the file is not lost. */
    @POST
    @Path("columns")
    @BodyLimit(megabytes = MAX_FORM_MEGABYTES)
    public Response checkAgain(@RestForm @Nullable String list, @RestForm List<String> choice) {
        byte[] file = decoded(list);
        try {
            return PageResponses.ok(results(file, choices(choice), "", null));
        } catch (BadInput refusal) {
            return PageResponses.refused(refusal, problem -> results(file, ColumnChoices.NONE, "", problem));
        }
    }

    @POST
    @Path("download")
    @BodyLimit(megabytes = MAX_FORM_MEGABYTES)
    public Response download(
            @RestForm @Nullable String list,
            @RestForm List<String> choice,
            @RestForm @Nullable String format,
            UriInfo request) {
        SheetFormat chosen = Coded.find(SheetFormat.class, String.valueOf(format))
                .orElseThrow(() -> BadInput.parameter("format", "Must be csv or xlsx."));
        return DownloadLayout.LIST.download(check.check(decoded(list), choices(choice)), chosen, request);
    }

    private TemplateInstance results(byte[] file, ColumnChoices choices, String pasted, @Nullable Problem problem) {
        CheckedList checked = check.check(file, choices).checked();
        return Templates.results(
                checked, OutcomeCount.of(checked), Base64.getEncoder().encodeToString(file), pasted, problem);
    }

    /** Each is a role and a column, as in "original 1:B", or empty for a column that is left as it was read. */
    private static ColumnChoices choices(List<String> sent) {
        return new ColumnChoices(sent.stream()
                .filter(choice -> !choice.isEmpty())
                .map(choice -> new ColumnChoices.Choice(
                        Coded.find(ColumnRole.class, StringUtils.substringBefore(choice, " "))
                                .orElseThrow(ChecksPage::garbled),
                        StringUtils.substringAfter(choice, " ")))
                .toList());
    }

    private static byte[] decoded(@Nullable String list) {
        try {
            return Base64.getDecoder().decode(Objects.requireNonNullElse(list, ""));
        } catch (IllegalArgumentException notBase64) {
            throw garbled();
        }
    }

    private static BadInput garbled() {
        return new BadInput(BadInput.Reason.MALFORMED, "The list did not come back whole. Check it again.");
    }
}
