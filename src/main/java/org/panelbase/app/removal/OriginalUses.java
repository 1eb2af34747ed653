package org.panelbase.app.removal;

import java.util.List;
import java.util.stream.Stream;

/**
 * Where an original and its words are, and so what removing it changes.
 *
 * @param name of the file; the start of its id if the file is not stored
 * @param stored false if only quotes are here, as after an import from another installation
 * @param draft whether a draft of it waits for its review
 * @param panels those that quote it in any revision, or that its draft was saved as
 */
public record OriginalUses(
        String id, String name, boolean stored, boolean draft, List<QuotingRecord> panels, List<QuotingRecord> hosts) {

    /** A panel or host profile, with the numbers of its revisions that quote the original. */
    public record QuotingRecord(String id, List<Integer> revisions) {}

    int revisions() {
        return Stream.concat(panels.stream(), hosts.stream())
                .mapToInt(record -> record.revisions().size())
                .sum();
    }

    /** As they are once that panel is gone. */
    OriginalUses besides(String panelId) {
        List<QuotingRecord> others =
                panels.stream().filter(panel -> !panel.id().equals(panelId)).toList();
        return new OriginalUses(id, name, stored, draft, others, hosts);
    }

    boolean any() {
        return draft || !panels.isEmpty() || !hosts.isEmpty();
    }
}
