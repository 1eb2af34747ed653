package org.panelbase.app.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.Authenticated;
import io.quarkus.security.identity.SecurityIdentity;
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
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.replacement.Judgement;
import org.panelbase.app.replacement.PairParameters;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.app.replacement.PanelsAndHosts;
import org.panelbase.app.replacement.approval.DecisionView;
import org.panelbase.datasheet.DatasheetReader;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;
import org.panelbase.platform.zip.ZippedFiles;
import org.panelbase.text.BadInput;

/**
 * The verdict on a datasheet that is dropped on the Replace page. It is read at once, and not behind the drafts that wait.
 * An editor's file also joins those, to be reviewed.
 */
@Path("/compatibility/datasheet")
@Produces(MediaType.TEXT_HTML)
@Authenticated
public class DraftVerdictPage {
    private final PanelsAndHosts parties;
    private final DatasheetReader reader;
    private final Intake intake;
    private final PanelStore store;
    private final SecurityIdentity identity;

    DraftVerdictPage(
            PanelsAndHosts parties,
            DatasheetReader reader,
            Intake intake,
            PanelStore store,
            SecurityIdentity identity) {
        this.parties = parties;
        this.reader = reader;
        this.intake = intake;
        this.store = store;
        this.identity = identity;
    }

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance verdict(
                Judgement judgement,
                DecisionView decision,
                List<DoubtfulValue> doubtful,
                Kept kept,
                @Nullable StoredPanel stored);

        static native TemplateInstance noVerdict(Problem problem, Kept kept);
    }

    /**
     * What became of the file.
     *
     * @param review the address of its draft, which leads back to the verdict once it is saved
     * @param whyNot why an editor's file has no draft
     */
    public record Kept(
            String fileName,
            @Nullable String review,
            @Nullable String whyNot) {}

    @POST
    @BodyLimit(megabytes = Limits.MEGABYTES)
    public Response judge(
            @RestForm @Nullable String from, @RestForm @Nullable String host, @RestForm @Nullable FileUpload file)
            throws IOException {
        PanelOrHost system = PairParameters.ofSystem(from, host).system(parties);
        if (file == null || file.size() == 0) {
            throw BadInput.invalid("Choose the candidate's datasheet: a PDF, text or Markdown file that is not empty.");
        }
        byte[] start = Intake.startOf(file.uploadedFile());
        if (ZippedFiles.isZip(start)) {
            throw BadInput.invalid("This is a zip or an Office file. Send one datasheet, as PDF, text or Markdown.");
        }
        try (InputStream datasheet = Files.newInputStream(file.uploadedFile())) {
            DraftVerdict verdict = DraftVerdict.of(system, datasheet, reader, parties);
            Panel read =
                    store.underStoredName(verdict.judgement().candidate().side().panel());
            return PageResponses.ok(Templates.verdict(
                    verdict.judgement(),
                    DecisionView.none(verdict.judgement()),
                    verdict.doubtful(),
                    keep(file, system),
                    store.find(read.id()).orElse(null)));
        } catch (BadInput refusal) {
            // As a draft, a scan gets the time that it needs, or can be typed in.
            Kept kept = DatasheetReader.isPdf(start) ? keep(file, system) : new Kept(file.fileName(), null, null);
            return PageResponses.refused(refusal, problem -> Templates.noVerdict(problem, kept));
        }
    }

    private Kept keep(FileUpload file, PanelOrHost system) throws IOException {
        if (!identity.hasRole("editor")) {
            return new Kept(file.fileName(), null, null);
        }
        Intake.Delivery delivery = intake.begin(identity.getPrincipal().getName(), false);
        delivery.addUpload(file.fileName(), file.uploadedFile());
        TakenFile taken = delivery.taken().get(0);
        return taken.draft() == null
                ? new Kept(file.fileName(), null, taken.message())
                : new Kept(
                        file.fileName(), DraftsPage.PATH + "/" + taken.draft() + AskedVerdict.queryFor(system), null);
    }
}
