package org.panelbase.app.replacement.approval;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import java.util.List;
import org.panelbase.platform.http.Paging;
import org.panelbase.platform.http.Upload;
import org.panelbase.platform.json.Json;
import org.panelbase.platform.json.RecordBinder;

/** What the routes under a panel and those under a host do alike. */
@Singleton
final class PairDecisions {
    private final DecisionWriter writer;
    private final DecisionStore store;
    private final Approvals approvals;
    private final Upload upload;
    private final SecurityIdentity identity;

    PairDecisions(
            DecisionWriter writer, DecisionStore store, Approvals approvals, Upload upload, SecurityIdentity identity) {
        this.writer = writer;
        this.store = store;
        this.approvals = approvals;
        this.upload = upload;
        this.identity = identity;
    }

    Approval decide(Pair named) {
        DecisionRequest request = RecordBinder.bind(Json.parse(upload.text()), DecisionRequest.class);
        return writer.decide(named, request, identity.getPrincipal().getName());
    }

    void withdraw(Pair named) {
        writer.withdraw(named, identity.getPrincipal().getName());
    }

    ApprovalHistory history(Pair named, Paging paging) {
        Pair pair = writer.resolve(named);
        Approval approval = store.current(pair)
                .map(stored -> approvals.judge(List.of(stored)).get(0).approval())
                .orElse(null);
        return new ApprovalHistory(approval, store.history(pair, paging), store.count(pair));
    }
}
