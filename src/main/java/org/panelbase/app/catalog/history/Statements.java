package org.panelbase.app.catalog.history;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Edition;
import org.panelbase.panel.Lifecycle;
import org.panelbase.panel.Packaging;
import org.panelbase.panel.Panel;
import org.panelbase.panel.Procurement;
import org.panelbase.panel.SequenceStep;
import org.panelbase.panel.TimingMode;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Evidence;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.Coded;

/** Everything that a panel's record says, as short texts under keys that stay the same between its revisions. */
final class Statements {
    private static final int EDID_BYTES_PER_LINE = 8;

    record Statement(String section, String label, String text, String source) {}

    private final Map<String, Statement> byKey = new LinkedHashMap<>();
    private String section = "";

    private Statements() {}

    static Map<String, Statement> of(Panel panel) {
        var all = new Statements();
        all.identity(panel);
        panel.specs().forEach((spec, value) -> all.in(spec.group().label()).spec("specs.", spec, value));
        for (int index = 0; index < panel.connectors().size(); index++) {
            all.in(index == 0 ? "Main connector" : "Connector " + (index + 1))
                    .connector("connectors[" + index + "].", panel.connectors().get(index));
        }
        panel.rails()
                .forEach(rail -> all.in("Rails")
                        .add("rails." + rail.name(), rail.name(), rail.describe(), source(rail.source(), null)));
        panel.timingModes().forEach(all::mode);
        panel.powerSequence().forEach(all::delay);
        panel.reliability()
                .forEach(test -> all.in("Reliability tests")
                        .add(
                                "reliability." + test.name(),
                                test.name(),
                                words(test.kind(), test.condition()),
                                source(test.source(), test.evidence())));
        Optional.ofNullable(panel.packaging()).ifPresent(all::packaging);
        all.edid(Objects.requireNonNullElse(panel.edid(), ""));
        all.remarks(panel);
        return all.byKey;
    }

    private void identity(Panel panel) {
        in("Identity").add("manufacturer", "Manufacturer", panel.manufacturer());
        add("model", "Model", panel.model());
        add("unreviewed", "Review", panel.needsReview() ? "Not reviewed" : null);
        add("aiRead", "Read by", panel.readByAi() ? "AI, not checked by a person" : null);
        Edition edition = panel.datasheet();
        if (edition != null) {
            add("datasheet.version", "Datasheet version", edition.version());
            add("datasheet.date", "Datasheet date", edition.date());
            add("datasheet.status", "Datasheet status", edition.status());
            add("datasheet.hardwareCode", "Hardware code", edition.hardwareCode());
            edition.changes()
                    .forEach(change -> add(
                            "datasheet.changes." + words(change.version()),
                            "Record of revisions",
                            words(change.version(), change.date(), change.pages(), change.description())));
        }
        Procurement procurement = panel.procurement();
        if (procurement != null) {
            Lifecycle lifecycle = procurement.lifecycle();
            in("Procurement").add("procurement.lifecycle", "Lifecycle", lifecycle == null ? null : lifecycle.label());
            add("procurement.lastOrderDate", "Last-order date", procurement.lastOrderDate());
            procurement.aliases().forEach(alias -> add("procurement.aliases." + alias, "Alias", alias));
        }
    }

    private void spec(String prefix, Spec spec, SpecValue value) {
        String text = words(value.describe(), value.hasNumber() ? value.text() : null, value.condition());
        add(prefix + spec.key(), spec.label(), text, source(value.source(), value.evidence()));
    }

    private void connector(String prefix, Connector connector) {
        add(prefix + "role", "Role", connector.role().code(), source(connector.source(), null));
        add(prefix + "maker", "Maker", connector.maker());
        add(prefix + "part", "Part", connector.part());
        add(prefix + "mate", "Cable plug", connector.mate());
        add(prefix + "pitchMm", "Pitch in mm", connector.pitchMm());
        add(prefix + "pinCount", "Pin count", connector.pinCount());
        add(prefix + "pinOne", "Side of pin 1", connector.pinOne());
        add(prefix + "form", "Takes", connector.form());
        add(prefix + "contactSide", "Contact side", connector.contactSide());
        add(prefix + "internal", "Internal", connector.internal() == null ? null : "yes");
        for (Pin pin : connector.pins()) {
            String meaning = "read as "
                    + (pin.kind() == null && pin.signal() == null
                            ? "unknown"
                            : words(pin.signal(), pin.kind()).replace(" · ", ", "));
            String text = words(pin.symbol(), pin.description(), meaning, pin.note());
            add(prefix + "pin." + pin.number(), "Pin " + pin.number(), text, source(null, pin.evidence()));
        }
    }

    private void mode(TimingMode mode) {
        String key = "timingModes." + mode.name();
        in("Timing: " + mode.name()).add(key, "Name", mode.name());
        mode.specs().forEach((spec, value) -> spec(key + ".", spec, value));
    }

    private void delay(SequenceStep step) {
        String meaning = step.meaning() == null ? null : step.meaning().label();
        String text = words(meaning, step.limits().describe(), step.note());
        in("Power sequence")
                .add(
                        "powerSequence." + step.label(),
                        step.label(),
                        text.isEmpty() ? "No limits" : text,
                        source(step.source(), step.evidence()));
    }

    private void packaging(Packaging packaging) {
        in("Packaging").add("packaging.panelsPerCarton", "Panels per carton", packaging.panelsPerCarton());
        add("packaging.cartonWeightKg", "Carton weight in kg", packaging.cartonWeightKg());
        add("packaging.cartonMm", "Carton size in mm", size(packaging.cartonMm()));
        add("packaging.palletMm", "Pallet size in mm", size(packaging.palletMm()));
        add("packaging.source", "Source", source(packaging.source(), packaging.evidence()));
        for (Packaging.PalletPlan plan : packaging.palletPlans()) {
            String stacks = plan.stacks().stream()
                    .map(tier -> tier.cartonsPerLayer() + " × " + tier.layers())
                    .collect(Collectors.joining(" + "));
            add(
                    "packaging.palletPlans." + plan.transport(),
                    "Pallet plan",
                    words(
                            plan.transport(),
                            stacks,
                            counted(plan.cartons(), " cartons"),
                            counted(plan.panels(), " panels")));
        }
    }

    private void edid(String hex) {
        in("EDID");
        for (int first = 0; 2 * first < hex.length(); first += EDID_BYTES_PER_LINE) {
            String line = hex.substring(2 * first, Math.min(hex.length(), 2 * (first + EDID_BYTES_PER_LINE)));
            add(
                    "edid." + first,
                    "Bytes from 0x%02X".formatted(first),
                    line.replaceAll("..", "$0 ").strip());
        }
    }

    private void remarks(Panel panel) {
        in("Notes");
        panel.handling().forEach(note -> add("handling." + Integer.toHexString(note.hashCode()), "Handling", note));
        panel.notes().forEach(note -> add("notes." + Integer.toHexString(note.hashCode()), "Note", note));
        panel.documents()
                .forEach(document -> add(
                        "documents." + document.title(),
                        "Source document",
                        words(document.title(), document.url()),
                        words(document.id())));
    }

    private Statements in(String title) {
        section = title;
        return this;
    }

    private void add(String key, String label, @Nullable Object value) {
        add(key, label, words(value), "");
    }

    /** A record may state the same thing twice, such as two pins of one number. */
    private void add(String key, String label, String text, String source) {
        String unique = key;
        for (int count = 2; byKey.containsKey(unique); count++) {
            unique = key + "#" + count;
        }
        if (!text.isEmpty()) {
            byKey.put(unique, new Statement(section, label, text, source));
        }
    }

    private static String source(@Nullable String section, @Nullable Evidence evidence) {
        String named = section == null ? null : "section " + section;
        if (evidence == null) {
            return words(named);
        }
        String document = evidence.document() == null ? null : "document " + StringUtils.left(evidence.document(), 8);
        return words(named, document, evidence.page() == null ? null : "page " + evidence.page(), evidence.text());
    }

    private static String size(Packaging.@Nullable Size size) {
        return size == null
                ? ""
                : words(size.length(), size.width(), size.height()).replace('·', '×');
    }

    private static String counted(@Nullable Integer count, String noun) {
        return count == null ? "" : count + noun;
    }

    private static String words(@Nullable Object... parts) {
        return Arrays.stream(parts)
                .filter(Objects::nonNull)
                .map(part -> part instanceof Coded coded
                        ? coded.code()
                        : part instanceof BigDecimal number ? Decimals.text(number) : part.toString())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" · "));
    }
}
