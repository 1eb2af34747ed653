package org.panelbase.app.replacement;

import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.panelbase.app.replacement.approval.Approvals;
import org.panelbase.compat.Aspect;
import org.panelbase.compat.rules.Rule;
import org.panelbase.platform.http.ApiRequests;
import org.panelbase.platform.http.Exports;
import org.panelbase.platform.http.Items;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.text.BadInput;

@Path(ApiRequests.ROOT + "/compatibility")
@Produces(MediaType.APPLICATION_JSON)
@Tag(name = "Replacement")
public class CompatibilityResource {
    private final PanelsAndHosts parties;
    private final Approvals approvals;

    CompatibilityResource(PanelsAndHosts parties, Approvals approvals) {
        this.parties = parties;
        this.approvals = approvals;
    }

    @GET
    @Operation(summary = "Judge a panel in a system that was built for another, or on a host profile")
    public Compatibility judge(@BeanParam PairParameters pair) {
        Judgement judgement = pair.judge(parties);
        return Compatibility.of(judgement, approvals.of(judgement));
    }

    @GET
    @Path("adapter.csv")
    @Produces(SheetFormat.CSV_TYPE)
    @Operation(summary = "The wiring table of the adapter that would join a system and a panel")
    @APIResponse(responseCode = "200", content = @Content(schema = @Schema(implementation = String.class)))
    @APIResponse(responseCode = "404", description = "No adapter is needed, or the signals cannot be mapped")
    public Response adapter(@BeanParam PairParameters pair) {
        Judgement judgement = pair.judge(parties);
        if (judgement.assessment().matings().stream()
                .allMatch(mating -> mating.adapter().isEmpty())) {
            throw BadInput.notFound(
                    "This pair has no adapter: either a straight cable will do, or the system lacks a signal that the panel needs, or a pin table is in doubt.",
                    List.of());
        }
        return Exports.table(
                "adapter-" + judgement.system().id() + "-to-"
                        + judgement.candidate().id(),
                SheetFormat.CSV,
                out -> AdapterSheet.write(judgement, out));
    }

    @GET
    @Path("rules")
    @Operation(summary = "The codes of the replacement rules, with their aspects")
    public Items<RuleCode> rules() {
        return new Items<>(Arrays.stream(Rule.values())
                .map(rule -> new RuleCode(rule.code(), rule.aspect()))
                .toList());
    }

    public record RuleCode(String code, Aspect aspect) {}
}
