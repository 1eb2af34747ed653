package org.panelbase.app.transfer;

import java.util.List;

/**
 * What an import did, or in a preview what it would do.
 *
 * @param changes the first 200 panels that are created or updated
 * @param ignoredColumns a sheet's columns that mean nothing to the catalogue
 * @param skipped a sentence for each worksheet or line that was left out
 */
public record ImportReport(
        boolean preview,
        int created,
        int updated,
        int unchanged,
        List<PanelChange> changes,
        List<String> ignoredColumns,
        List<String> skipped) {
    public int changed() {
        return created + updated;
    }
}
