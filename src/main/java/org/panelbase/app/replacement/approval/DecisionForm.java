package org.panelbase.app.replacement.approval;

import jakarta.validation.constraints.Min;
import jakarta.ws.rs.DefaultValue;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.http.TypedParameters;

/** What an editor typed and ticked, with what the page showed. */
public record DecisionForm(
        @RestForm("decision") @Nullable Decision decision,
        @RestForm @DefaultValue("") String note,
        @RestForm @DefaultValue("") String reason,
        @RestForm List<String> ticked,
        @RestForm("fromRevision") @Min(1) @Nullable Integer fromRevision,
        @RestForm("toRevision") @Min(1) @Nullable Integer toRevision,
        @RestForm @DefaultValue("") String findingsDigest,
        @RestForm("historyTotal") @Min(0) @Nullable Integer historyTotal) {

    DecisionRequest request() {
        return new DecisionRequest(
                TypedParameters.required("decision", decision),
                note,
                reason,
                ticked,
                fromRevision,
                toRevision,
                findingsDigest,
                historyTotal);
    }
}
