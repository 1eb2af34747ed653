package org.panelbase.app.replacement.approval;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Assessment;

/** The decisions on some originals, or on some hosts, as they were loaded. Threads can share it. */
public final class Decisions {
    private final Map<String, Map<String, StoredDecision>> bySystem = new HashMap<>();

    Decisions(List<StoredDecision> decisions) {
        for (StoredDecision stored : decisions) {
            bySystem.computeIfAbsent(stored.pair().systemId(), id -> new LinkedHashMap<>())
                    .put(stored.pair().candidateId(), stored);
        }
    }

    /** Null if the pair has no decision. The assessment is that of both sides' current revisions. */
    public @Nullable Approval of(String systemId, String candidateId, Assessment current) {
        StoredDecision stored = bySystem.getOrDefault(systemId, Map.of()).get(candidateId);
        return stored == null ? null : stored.against(current);
    }

    /** The ids of the candidates whose latest decision is an approval, newest first. Any may be stale, or deleted. */
    public List<String> approvedFor(String systemId) {
        return bySystem.getOrDefault(systemId, Map.of()).values().stream()
                .filter(stored -> stored.decision() == Decision.APPROVED)
                .map(stored -> stored.pair().candidateId())
                .toList();
    }
}
