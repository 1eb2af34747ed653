package org.panelbase.catalog.replacement;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.panelbase.catalog.PanelStore;
import org.panelbase.catalog.search.Paging;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.database.Sql;
import org.panelbase.text.BadInput;

/** Finds the panels that can go into a system, ranked by verdict and then by closeness. */
@Singleton
public final class Substitutes {
    /** Each page judges the candidates of the pages before it again, so the list has an end. */
    public static final int DEEPEST = 2_000;

    /** How many candidates beyond a page's own are judged in search of better ones. */
    private static final int SPARE_CHECKS = 200;

    private static final int NEIGHBOURS = 20;
    private static final int MOST_MISSES = 5;
    private static final List<Verdict> BEST_FIRST = List.of(Verdict.DROP_IN, Verdict.CONDITIONAL, Verdict.UNKNOWN);

    private final Sql sql;
    private final PanelStore store;
    private final WiringClasses classes;

    Substitutes(Sql sql, PanelStore store, WiringClasses classes) {
        this.sql = sql;
        this.store = store;
        this.classes = classes;
    }

    public Ranking find(Side system, Paging paging, boolean withDiscontinued) {
        int wanted = paging.offset() + paging.size();
        if (wanted > DEEPEST) {
            throw BadInput.parameter(
                    "page",
                    "Only the best " + DEEPEST
                            + " substitutes are listed. Any other panel can be checked by its name.");
        }
        Shortlist shortlist = new Shortlist(sql, system, classes.bestIn(system), withDiscontinued);
        List<Substitute> found = new ArrayList<>();
        int checksLeft = wanted + SPARE_CHECKS;
        for (Verdict tier : BEST_FIRST) {
            List<String> ids = shortlist.atBest(tier, checksLeft + 1);
            int next = 0;
            while (next < ids.size()) {
                // No candidate that is left can be better than this tier, so those that reach it are settled.
                int missing = wanted
                        - (int) found.stream()
                                .filter(item -> !item.verdict().isWorseThan(tier))
                                .count();
                if (missing <= 0 || checksLeft == 0) {
                    return page(found, paging, true, missing > 0);
                }
                int step = Math.min(Math.min(Math.max(missing, next / 2), checksLeft), ids.size() - next);
                judge(system, ids.subList(next, next + step))
                        .filter(item -> !item.verdict().fails())
                        .forEach(found::add);
                next += step;
                checksLeft -= step;
            }
        }
        return page(found, paging, found.size() > wanted, false);
    }

    /** Like {@link #find}, with the nearest misses on a first page where no panel is known to work. */
    public Ranking findOrMisses(Side system, Paging paging, boolean withDiscontinued) {
        Ranking ranking = find(system, paging, withDiscontinued);
        return paging.page() > 1 || ranking.anyWorks()
                ? ranking
                : new Ranking(
                        ranking.items(), ranking.more(), ranking.cutShort(), nearestMisses(system, withDiscontinued));
    }

    /** The closest panels that fail, those with the fewest reasons first. */
    public List<Substitute> nearestMisses(Side system, boolean withDiscontinued) {
        List<String> ids = new Shortlist(sql, system, classes.bestIn(system), withDiscontinued).neighbours(NEIGHBOURS);
        return judge(system, ids)
                .filter(item -> item.verdict().fails())
                .sorted(Comparator.comparing(Substitute::verdict).reversed().thenComparingLong(Substitutes::failures))
                .limit(MOST_MISSES)
                .toList();
    }

    private Stream<Substitute> judge(Side system, List<String> ids) {
        return store.findAll(ids).values().stream()
                .map(stored -> new Substitute(stored, Replacement.check(system, Side.of(stored.panel()))));
    }

    private static long failures(Substitute miss) {
        return miss.assessment().findings().stream()
                .filter(finding -> finding.verdict().fails())
                .count();
    }

    private static Ranking page(List<Substitute> found, Paging paging, boolean more, boolean cutShort) {
        List<Substitute> items = found.stream()
                .sorted(Comparator.comparing(Substitute::verdict).reversed())
                .skip(paging.offset())
                .limit(paging.size())
                .toList();
        return new Ranking(items, more, cutShort, List.of());
    }
}
