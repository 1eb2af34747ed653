package org.panelbase.panel.comparison;

import java.util.List;
import java.util.Objects;
import org.panelbase.panel.PanelNames;
import org.panelbase.spec.Better;
import org.panelbase.spec.SpecValue;

/**
 * One parameter across the compared panels.
 *
 * @param values one for each panel, in order; an empty object where its datasheet does not give it
 * @param best the positions of the best values; empty where "better" has no meaning or the values are equal
 * @param conditionsDiffer whether the values were stated under different test conditions
 */
public record ComparisonRow(
        String key,
        String label,
        String group,
        boolean differs,
        boolean conditionsDiffer,
        List<SpecValue> values,
        List<Integer> best) {

    static ComparisonRow of(String key, String label, String group, Better better, List<SpecValue> values) {
        boolean differs = values.stream().anyMatch(value -> !value.saysTheSameAs(values.get(0)));
        long conditions = values.stream()
                .filter(value -> !value.describe().isEmpty())
                .map(value -> PanelNames.searchKey(Objects.requireNonNullElse(value.condition(), "")))
                .distinct()
                .count();
        return new ComparisonRow(key, label, group, differs, conditions > 1, values, BestValues.among(values, better));
    }

    boolean isStated() {
        return values.stream().anyMatch(value -> !value.describe().isEmpty());
    }
}
