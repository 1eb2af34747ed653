package org.panelbase.catalog.replacement;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.compat.rules.Threshold;
import org.panelbase.database.Sql;

/**
 * Asks the index for the panels that may work in one system, closest first. A panel is listed under the best verdict
 * that it can have; the rules may still find a worse one. Only numbers are written into the SQL.
 */
final class Shortlist {
    private final Sql sql;
    private final Shape shape;
    private final String ownId;
    private final String offered;
    private final Map<Long, Verdict> classes;
    private final Map<Verdict, List<String>> crossings = new EnumMap<>(Verdict.class);

    Shortlist(Sql sql, Side system, Map<Long, Verdict> classes, boolean withDiscontinued) {
        this.sql = sql;
        this.classes = classes;
        shape = Shape.of(system.panel());
        ownId = system.isHost() ? "" : system.panel().id();
        offered = withDiscontinued ? "id <> ?" : "id <> ? and not discontinued";
        List<Threshold> thresholds = Replacement.thresholds();
        for (int slot = 0; slot < thresholds.size(); slot++) {
            Threshold threshold = thresholds.get(slot);
            double allowance = threshold.allowance().applyAsDouble(system);
            if (!Double.isNaN(allowance)) {
                crossings
                        .computeIfAbsent(threshold.bestVerdictIn(system), verdict -> new ArrayList<>())
                        .add("demands[" + (slot + 1) + "] > " + real(allowance));
            }
        }
    }

    /** The closest panels that can at best have this verdict. */
    List<String> atBest(Verdict verdict, int most) {
        if (classes.values().stream().allMatch(best -> best.isWorseThan(verdict))) {
            return List.of();
        }
        String condition =
                wiringIs(best -> !best.isWorseThan(verdict)) + " and not " + crosses(best -> best.isWorseThan(verdict));
        if (verdict != Verdict.DROP_IN) {
            return closest(
                    condition + " and (" + wiringIs(verdict::equals) + " or " + crosses(verdict::equals) + ")",
                    count(Verdict.CONDITIONAL),
                    most);
        }
        return shape.activeWidth() > 0
                ? sorted(condition + " and " + sameWidth(), "0", most)
                : closest(condition, "0", most);
    }

    /** The closest panels whatever their verdict, those whose pins suit before the others of their size. */
    List<String> neighbours(int most) {
        return closest(
                "true",
                "(not " + wiringIs(best -> !best.fails()) + ")::int * 1000 + " + count(Verdict.INCOMPATIBLE),
                most);
    }

    /** Implied by the thresholds of the active area, but in a form that an index can answer. */
    private String sameWidth() {
        double slack = 2 * Replacement.ACTIVE_AREA_SLACK;
        return "(active_width = 0 or active_width between " + real(shape.activeWidth() - slack) + " and "
                + real(shape.activeWidth() + slack) + ")";
    }

    /** Walks the sizes upwards and downwards from the system's, so that only the nearest ones are read. */
    private List<String> closest(String condition, String faults, int most) {
        if (shape.size() == 0) {
            return sorted(condition, faults, most);
        }
        String up = select(condition + " and size >= " + shape.size(), faults, "size", most);
        String down = select(condition + " and size < " + shape.size(), faults, "size desc", most);
        String query = "select id from ((" + up + ") union all (" + down + ")) near order by " + order(sizeGap(), most);
        return sql.list(query, row -> row.getString(1), ownId, ownId);
    }

    private List<String> sorted(String condition, String faults, int most) {
        return sql.list(select(condition, faults, sizeGap(), most), row -> row.getString(1), ownId);
    }

    private String select(String condition, String faults, String bySize, int most) {
        return "select id, size, discontinued, " + faults + " as faults, " + gap("pixels", shape.pixels())
                + " as pixel_gap, "
                + gap("width", shape.width()) + " + " + gap("height", shape.height()) + " as outline_gap"
                + " from panel_fit where " + condition + " and " + offered + " order by " + order(bySize, most);
    }

    private static String order(String bySize, int most) {
        return bySize + ", pixel_gap, faults, discontinued, outline_gap, id limit " + most;
    }

    private String sizeGap() {
        return shape.size() == 0 ? "faults" : "abs(size - " + shape.size() + ")";
    }

    private static String gap(String column, float own) {
        return own == 0 ? "0" : "abs(" + column + " - " + real(own) + ")";
    }

    private String wiringIs(Predicate<Verdict> chosen) {
        return classes.entrySet().stream()
                .filter(entry -> chosen.test(entry.getValue()))
                .map(entry -> entry.getKey().toString())
                .collect(Collectors.joining(",", "wiring = any ('{", "}'::bigint[])"));
    }

    private String crosses(Predicate<Verdict> chosen) {
        return crossings.entrySet().stream()
                .filter(entry -> chosen.test(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .map(test -> test + " or ")
                .collect(Collectors.joining("", "(", "false)"));
    }

    private String count(Verdict verdict) {
        return crossings.getOrDefault(verdict, List.of()).stream()
                .map(test -> "(" + test + ")::int + ")
                .collect(Collectors.joining("", "(", "0)"));
    }

    /** Demands are rounded in the same way, so rounding never makes one cross its allowance. */
    private static String real(double figure) {
        return "'" + (float) figure + "'::real";
    }
}
