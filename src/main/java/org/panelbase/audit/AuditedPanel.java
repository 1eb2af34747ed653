package org.panelbase.audit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidSummary;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.Bus;
import org.panelbase.pinout.Signals;
import org.panelbase.spec.Spec;

/**
 * A panel under audit, with its EDID and pin tables read once for all the checks.
 *
 * @param misprints for each connector
 */
record AuditedPanel(Panel panel, @Nullable Edid edid, List<List<Signals.Disagreement>> misprints) {
    static AuditedPanel of(Panel panel) {
        return new AuditedPanel(
                panel,
                panel.edidBytes().map(EdidDecoder::decode).orElse(null),
                panel.connectors().stream().map(Signals::disagreements).toList());
    }

    Optional<EdidSummary> soundEdid() {
        return Optional.ofNullable(edid).filter(Edid::isIntact).map(Edid::summary);
    }

    List<DetailedTiming> edidTimings() {
        return soundEdid().map(EdidSummary::detailedTimings).orElse(List.of());
    }

    boolean uses(Bus bus) {
        return bus.label().equals(panel.spec(Spec.INTERFACE_TYPE).text());
    }
}
