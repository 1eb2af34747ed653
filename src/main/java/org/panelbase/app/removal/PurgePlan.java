package org.panelbase.app.removal;

import java.util.List;

/**
 * What purging a deleted panel takes with it.
 *
 * @param acknowledgements of findings, with those that were withdrawn
 * @param decisions on pairs that it is in, with earlier and withdrawn ones
 * @param originalsRemoved those that only this panel uses
 * @param originalsKept those that another panel, a host profile or a draft uses too, with those other uses
 */
public record PurgePlan(
        String id,
        String name,
        int revisions,
        int lastRevision,
        int acknowledgements,
        int decisions,
        List<OriginalUses> originalsRemoved,
        List<OriginalUses> originalsKept) {}
