package org.panelbase.app.replacement.approval;

import jakarta.inject.Named;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.replacement.HostStore;
import org.panelbase.app.replacement.PanelOrHost;
import org.panelbase.text.BadInput;

/** Lists decisions, newest first. Each has to be judged anew, so one request looks at a limited number. */
@Named
@Singleton
public final class DecisionList {
    private static final int PAGE = 50;
    /** How many decisions one request looks at in search of stale ones. */
    private static final int MAX_EXAMINED = 1_000;

    /**
     * A stretch of the list.
     *
     * @param next the decision after which the list goes on; null at its end
     */
    public record Stretch(
            List<DecidedPair> items,
            DecisionFilter filter,
            int examined,
            @Nullable Integer next) {
        /** Null at the list's end. */
        public @Nullable String nextLink() {
            return next == null ? null : filter.linkAfter(next);
        }

        public Stretch only(Predicate<DecidedPair> wanted) {
            return new Stretch(items.stream().filter(wanted).toList(), filter, examined, next);
        }
    }

    private final DecisionStore store;
    private final Approvals approvals;
    private final PanelStore panels;
    private final NameLookup names;
    private final HostStore hosts;

    DecisionList(DecisionStore store, Approvals approvals, PanelStore panels, NameLookup names, HostStore hosts) {
        this.store = store;
        this.approvals = approvals;
        this.panels = panels;
        this.names = names;
        this.hosts = hosts;
    }

    /** Stale ones too. */
    public Stretch approvedFor(PanelOrHost system) {
        return byIds(DecisionFilter.approvedFor(system));
    }

    /** The hosts that a panel is approved for, and the panels that it is approved in place of. */
    public Stretch usesOf(String panelId) {
        return byIds(DecisionFilter.approvalsOf(panelId)).only(item -> item.system() != null);
    }

    /** Refuses a name that no record has or had. */
    Stretch find(DecisionFilter filter) {
        if (filter.from() != null && filter.host() != null) {
            throw BadInput.parameter("from", "Give either from, an original panel, or host, a host profile.");
        }
        String host = filter.host();
        return byIds(new DecisionFilter(
                filter.stale(),
                filter.decision(),
                panelId(filter.from()),
                host == null ? null : hosts.idOf(host),
                panelId(filter.to()),
                filter.after()));
    }

    private @Nullable String panelId(@Nullable String name) {
        return name == null || !panels.everStored(List.of(name)).isEmpty() ? name : names.resolve(name);
    }

    private Stretch byIds(DecisionFilter filter) {
        List<DecidedPair> items = new ArrayList<>();
        int examined = 0;
        Integer after = filter.after();
        while (true) {
            List<StoredDecision> batch = store.matching(filter, after, PAGE + 1);
            for (DecidedPair item : approvals.judge(batch.stream().limit(PAGE).toList())) {
                if (items.size() == PAGE) {
                    return new Stretch(items, filter, examined, after);
                }
                if (item.approval().stale() || !filter.stale()) {
                    items.add(item);
                }
                examined++;
                after = item.id();
            }
            if (batch.size() <= PAGE) {
                return new Stretch(items, filter, examined, null);
            }
            if (items.size() == PAGE || examined >= MAX_EXAMINED) {
                return new Stretch(items, filter, examined, after);
            }
        }
    }
}
