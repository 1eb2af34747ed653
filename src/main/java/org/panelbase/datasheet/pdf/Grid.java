package org.panelbase.datasheet.pdf;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ruling lines of a page, which tell the cell that any point is in. */
final class Grid {
    /** More long lines than this make a drawing, and no table. */
    private static final int MOST_RULES = 3000;

    private final List<Rule> horizontals;
    private final List<Rule> verticals;

    Grid(List<Rule> rules) {
        List<Rule> across = Rule.joined(rules.stream().filter(Rule::horizontal).toList());
        List<Rule> down =
                Rule.joined(rules.stream().filter(rule -> !rule.horizontal()).toList());
        boolean drawing = across.size() + down.size() > MOST_RULES;
        horizontals = drawing ? List.of() : across;
        verticals = drawing ? List.of() : withOpenSidesClosed(down, across);
    }

    /** The cell round a point. One of its top and bottom may be undrawn, as where a table crosses a page break. */
    @Nullable
    Area cellAt(float x, float y) {
        Rule left = null;
        Rule right = null;
        for (Rule vertical : verticals) {
            if (vertical.from() <= y && y <= vertical.to()) {
                if (vertical.position() > x) {
                    right = vertical;
                    break;
                }
                left = vertical;
            }
        }
        return left == null || right == null ? null : cellBetween(left, right, y);
    }

    boolean parts(float fromX, float toX, float y) {
        for (Rule vertical : verticals) {
            if (vertical.position() > toX) {
                return false;
            }
            if (vertical.position() >= fromX && vertical.from() <= y && y <= vertical.to()) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Area cellBetween(Rule left, Rule right, float y) {
        float highest = Math.max(left.from(), right.from());
        float lowest = Math.min(left.to(), right.to());
        Rule top = null;
        Rule bottom = null;
        for (Rule rule : horizontals) {
            boolean within = rule.position() >= highest - Rule.SLACK && rule.position() <= lowest + Rule.SLACK;
            if (within && rule.covers(left.position(), right.position())) {
                if (rule.position() > y) {
                    bottom = rule;
                    break;
                }
                top = rule;
            }
        }
        if (top == null && bottom == null) {
            return null;
        }
        return new Area(
                left.position(),
                top == null ? highest : top.position(),
                right.position(),
                bottom == null ? lowest : bottom.position());
    }

    /** Many tables have no outer verticals: the ends of their horizontals stand in. */
    private static List<Rule> withOpenSidesClosed(List<Rule> verticals, List<Rule> horizontals) {
        List<Rule> all = new ArrayList<>(verticals);
        for (Rule vertical : verticals) {
            List<Rule> met = horizontals.stream().filter(vertical::meets).toList();
            if (met.size() > 2) {
                Rule first = met.get(0);
                Rule last = met.get(met.size() - 1);
                if (Math.abs(first.from() - last.from()) < Rule.SLACK
                        && first.from() < vertical.position() - Rule.SLACK) {
                    addSide(all, side(first.from(), first, last));
                }
                if (Math.abs(first.to() - last.to()) < Rule.SLACK && first.to() > vertical.position() + Rule.SLACK) {
                    addSide(all, side(first.to(), first, last));
                }
            }
        }
        all.sort(Comparator.comparingDouble(Rule::position));
        return all;
    }

    private static Rule side(float x, Rule top, Rule bottom) {
        float start = top.position();
        return new Rule(false, x, start, bottom.position());
    }

    private static void addSide(List<Rule> verticals, Rule side) {
        boolean drawn = verticals.stream()
                .anyMatch(rule -> Math.abs(rule.position() - side.position()) < Rule.SLACK
                        && rule.covers(side.from(), side.to()));
        if (!drawn) {
            verticals.add(side);
        }
    }
}
