package org.panelbase.datasheet.draft;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Place;
import org.panelbase.panel.Panel;

/**
 * What was read from a datasheet, for a person to review.
 *
 * @param panel its maker or model is empty where the sheet does not tell
 * @param fields one for each value of the panel, and for each that was seen but withheld
 * @param drawing where the outline drawing seems to be; null if none was found
 */
public record Draft(
        Panel panel,
        List<Field> fields,
        List<DraftFinding> findings,
        @Nullable Place drawing) {
    public Draft {
        fields = List.copyOf(fields);
        findings = List.copyOf(findings);
    }

    public Draft(Panel panel, List<Field> fields, List<DraftFinding> findings) {
        this(panel, fields, findings, null);
    }

    public Draft withDrawing(@Nullable Place place) {
        return new Draft(panel, fields, findings, place);
    }

    public Draft with(List<DraftFinding> further) {
        return new Draft(
                panel,
                fields,
                Stream.concat(findings.stream(), further.stream()).toList(),
                drawing);
    }

    public Optional<Field> field(String path) {
        return fields.stream().filter(field -> field.path().equals(path)).findFirst();
    }
}
