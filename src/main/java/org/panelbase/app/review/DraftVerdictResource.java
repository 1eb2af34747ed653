package org.panelbase.app.review;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.quarkus.security.Authenticated;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.Compatibility;
import org.panelbase.app.replacement.PairParameters;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.app.replacement.PanelsAndHosts;
import org.panelbase.datasheet.DatasheetReader;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.BodyLimit;
import org.panelbase.platform.http.Upload;

@Path(ApiRequests.ROOT + "/compatibility")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Replacement")
public class DraftVerdictResource {
    private final PanelsAndHosts parties;
    private final DatasheetReader reader;
    private final Upload upload;

    DraftVerdictResource(PanelsAndHosts parties, DatasheetReader reader, Upload upload) {
        this.parties = parties;
        this.reader = reader;
        this.upload = upload;
    }

    /** The verdict, and the values that it depends on and of which the reader is not sure. */
    public record DraftCompatibility(@JsonUnwrapped Compatibility compatibility, List<DoubtfulValue> doubtful) {}

    @POST
    @Authenticated
    @BodyLimit(megabytes = Limits.MEGABYTES)
    @Operation(summary = "Judge the panel of a datasheet as it is read, without a review. Nothing is stored")
    @RequestBody(required = true, content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM))
    public DraftCompatibility judge(
            @Parameter(description = "The panel that the system was built for: its id, model or alias")
                    @RestQuery
                    @Nullable
                    String from,
            @Parameter(description = "A host profile, in place of from") @RestQuery @Nullable String host) {
        PanelOrHost system = PairParameters.ofSystem(from, host).system(parties);
        DraftVerdict verdict = upload.read(datasheet -> DraftVerdict.of(system, datasheet, reader, parties));
        return new DraftCompatibility(Compatibility.of(verdict.judgement(), null), verdict.doubtful());
    }
}
