package org.panelbase.panel.comparison;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.PanelNames;
import org.panelbase.spec.Better;
import org.panelbase.spec.SpecValue;

/**
 * One parameter across the compared panels.
 *
 * @param values one for each panel, in order; an empty object where its datasheet does not give it
 * @param best the positions of the best values; empty where "better" has no meaning or the values are equal
 * @param conditionsDiffer whether the values were stated under different test conditions
 * @param differences one for each panel, if a baseline is pinned; the baseline's own has no figures
 */
public record ComparisonRow(
        String key,
        String label,
        String group,
        boolean differs,
        boolean conditionsDiffer,
        List<SpecValue> values,
        List<Integer> best,
        @Nullable List<BaselineDifference> differences) {

    public ComparisonRow(
            String key,
            String label,
            String group,
            boolean differs,
            boolean conditionsDiffer,
            List<SpecValue> values,
            List<Integer> best) {
        this(key, label, group, differs, conditionsDiffer, values, best, null);
    }

    /** The baseline is a position among the values. */
    static ComparisonRow of(
            String key, String label, String group, Better better, List<SpecValue> values, @Nullable Integer baseline) {
        boolean differs = values.stream().anyMatch(value -> !value.saysTheSameAs(values.get(0)));
        long conditions = values.stream()
                .filter(value -> !value.describe().isEmpty())
                .map(value -> PanelNames.searchKey(Objects.requireNonNullElse(value.condition(), "")))
                .distinct()
                .count();
        return new ComparisonRow(
                key,
                label,
                group,
                differs,
                conditions > 1,
                values,
                BestValues.among(values, better),
                baseline == null ? null : differences(values, baseline, better));
    }

    /** How one panel's value differs from the baseline's, in a line for each bound; empty without a baseline. */
    public List<String> differenceOf(int panel) {
        return differences == null
                ? List.of()
                : differences.get(panel).describe(values.get(panel).unit());
    }

    /** "better" or "worse" than the baseline, or empty. */
    public String ratingOf(int panel) {
        BaselineDifference.Rating rating =
                differences == null ? null : differences.get(panel).rating();
        return rating == null ? "" : rating.code();
    }

    private static List<BaselineDifference> differences(List<SpecValue> values, int baseline, Better better) {
        return IntStream.range(0, values.size())
                .mapToObj(index -> index == baseline
                        ? BaselineDifference.NONE
                        : BaselineDifference.of(values.get(baseline), values.get(index), better))
                .toList();
    }

    boolean isStated() {
        return values.stream().anyMatch(value -> !value.describe().isEmpty());
    }
}
