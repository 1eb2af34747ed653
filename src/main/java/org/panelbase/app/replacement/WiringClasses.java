package org.panelbase.app.replacement;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.ConnectorFamily;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.SqlClause;
import org.panelbase.spec.Spec;

/** Many panels share their plugs and signals, so the connector and pin rules run once for each such class. */
@Singleton
final class WiringClasses {
    private static final int PANELS_PER_READ = 200;

    private record Member(long wiring, String id) {}

    private record Meeting(long system, @Nullable String backlight, long families, long candidate) {}

    // The keys are hashes of the content, so no entry goes stale. An example takes about 15 kB, and gives way when
    // memory is short.
    private final Cache<Long, Side> examples =
            Caffeine.newBuilder().maximumSize(5_000).softValues().build();
    private final Cache<Meeting, Verdict> verdicts =
            Caffeine.newBuilder().maximumSize(100_000).build();
    private final Sql sql;
    private final PanelStore store;

    WiringClasses(Sql sql, PanelStore store) {
        this.sql = sql;
        this.store = store;
    }

    /** The best verdict that each class allows in a system. Classes with another pin count or interface are left out. */
    Map<Long, Verdict> bestIn(Side system, List<ConnectorFamily> added) {
        List<Member> members = members(system);
        long own = FitIndex.wiringOf(system);
        String backlight = system.spec(Spec.BACKLIGHT_DRIVE).text();
        long families = FitIndex.hash(added.toString());
        Map<Long, Verdict> best = new HashMap<>();
        for (int start = 0; start < members.size(); start += PANELS_PER_READ) {
            List<Member> batch = members.subList(start, Math.min(members.size(), start + PANELS_PER_READ));
            Map<Long, Side> sides = examplesOf(batch.stream()
                    .filter(member ->
                            verdicts.getIfPresent(new Meeting(own, backlight, families, member.wiring())) == null)
                    .toList());
            for (Member member : batch) {
                var meeting = new Meeting(own, backlight, families, member.wiring());
                Side example = sides.get(member.wiring());
                Verdict verdict = example == null
                        ? verdicts.getIfPresent(meeting)
                        : verdicts.get(meeting, key -> Replacement.byWiring(system, example, added));
                // Without an example, which was edited meanwhile, the class is not ruled out.
                best.put(member.wiring(), Objects.requireNonNullElse(verdict, Verdict.DROP_IN));
            }
        }
        return best;
    }

    /** One panel of each class. */
    private List<Member> members(Side system) {
        int pins = FitIndex.pinsOf(system);
        String bus = FitIndex.busOf(system);
        var conditions = new ArrayList<SqlClause>();
        if (pins > 0) {
            conditions.add(SqlClause.of("pins in (0, ?)", pins));
        }
        if (!bus.isEmpty()) {
            conditions.add(SqlClause.of("bus in ('', ?)", bus));
        }
        return SqlClause.all(conditions)
                .within("select wiring, min(id) from panel_fit where ", " group by wiring")
                .list(sql, row -> new Member(row.getLong(1), row.getString(2)));
    }

    private Map<Long, Side> examplesOf(List<Member> members) {
        Map<Long, Side> sides = new HashMap<>(
                examples.getAllPresent(members.stream().map(Member::wiring).toList()));
        List<String> unread = members.stream()
                .filter(member -> !sides.containsKey(member.wiring()))
                .map(Member::id)
                .toList();
        if (!unread.isEmpty()) {
            for (StoredPanel stored : store.findAll(unread).values()) {
                Panel panel = stored.panel();
                Side side = Side.of(Panel.builder(panel.manufacturer(), panel.model())
                        .spec(Spec.INTERFACE_TYPE, panel.spec(Spec.INTERFACE_TYPE))
                        .connectors(panel.connectors())
                        .build());
                sides.put(FitIndex.wiringOf(side), side);
            }
            examples.putAll(sides);
        }
        return sides;
    }
}
