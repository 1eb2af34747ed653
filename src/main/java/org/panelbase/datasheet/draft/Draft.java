package org.panelbase.datasheet.draft;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.panelbase.panel.Panel;

/**
 * What was read from a datasheet, for a person to review.
 *
 * @param panel its maker or model is empty where the sheet does not tell
 * @param fields one for each value of the panel, and for each that was seen but withheld
 */
public record Draft(Panel panel, List<Field> fields, List<DraftFinding> findings) {
    public Draft {
        fields = List.copyOf(fields);
        findings = List.copyOf(findings);
    }

    public Draft with(List<DraftFinding> further) {
        return new Draft(
                panel,
                fields,
                Stream.concat(findings.stream(), further.stream()).toList());
    }

    public Optional<Field> field(String path) {
        return fields.stream().filter(field -> field.path().equals(path)).findFirst();
    }
}
