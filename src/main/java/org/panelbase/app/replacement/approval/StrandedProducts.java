package org.panelbase.app.replacement.approval;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.HostStore;

/** The hosts that have had an approved panel, and now have none that is valid and can be bought. */
@Singleton
public final class StrandedProducts {
    private static final int MAX_HOSTS = 500;
    /** How many approvals one request judges. A host that alone has more is judged by its newest. */
    private static final int MAX_JUDGED = 1_000;

    /** The approvals are those that no longer help; there are none if all have been withdrawn or turned down. */
    public record Product(String id, String name, List<DecidedPair> approvals) {}

    /**
     * A stretch of the list, by id.
     *
     * @param examined how many products were looked at
     * @param next the id after which the list goes on; null at its end
     */
    public record Stretch(
            List<Product> items, int examined, @Nullable String next) {}

    private final DecisionStore store;
    private final Approvals approvals;
    private final HostStore hosts;

    StrandedProducts(DecisionStore store, Approvals approvals, HostStore hosts) {
        this.store = store;
        this.approvals = approvals;
        this.hosts = hosts;
    }

    public Stretch after(String id) {
        List<DecisionStore.HostApprovals> counts = store.hostsEverApprovedFor(id, MAX_HOSTS + 1);
        List<String> ids = new ArrayList<>();
        int judged = 0;
        for (DecisionStore.HostApprovals host : counts) {
            judged += host.count();
            if (ids.size() == MAX_HOSTS || (judged > MAX_JUDGED && !ids.isEmpty())) {
                break;
            }
            ids.add(host.id());
        }
        Map<String, List<DecidedPair>> byHost = approvals.judge(store.approvedOnHosts(ids, MAX_JUDGED)).stream()
                .collect(Collectors.groupingBy(item -> item.pair().systemId()));
        List<Product> products = hosts.findAll(ids).stream()
                .map(stored ->
                        new Product(stored.id(), stored.host().name(), byHost.getOrDefault(stored.id(), List.of())))
                .toList();
        return new Stretch(
                products.stream()
                        .filter(product -> product.approvals().stream().noneMatch(DecidedPair::usable))
                        .toList(),
                products.size(),
                ids.size() < counts.size() ? ids.get(ids.size() - 1) : null);
    }
}
