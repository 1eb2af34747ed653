package org.panelbase.datasheet;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.pinout.Pin;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.Coded;

/** Drafts against their sheets' labels. Each labelled item is right, missing or wrong. */
final class Score {
    static final class Tally {
        int right;
        final List<String> missing = new ArrayList<>();
        final List<String> wrong = new ArrayList<>();

        int total() {
            return right + missing.size() + wrong.size();
        }

        void count(String what, @Nullable Object found, boolean isRight) {
            if (isRight) {
                right++;
            } else if (found == null) {
                missing.add(what);
            } else {
                wrong.add(what + ", read " + found);
            }
        }

        @Override
        public String toString() {
            return "%d of %d right, %d wrong".formatted(right, total(), wrong.size());
        }
    }

    final Tally values = new Tally();
    final Tally pins = new Tally();
    final Tally edids = new Tally();

    void add(Path sheet, Panel panel) throws IOException {
        String name = sheet.getFileName().toString().replaceFirst("\\.\\w+$", "");
        JsonNode label =
                new ObjectMapper().readTree(sheet.resolveSibling(name + ".json").toFile());
        String model = label.get("model").asText();
        values.count(
                name + " model " + model,
                panel.model(),
                PanelNames.searchKey(model).equals(PanelNames.searchKey(panel.model())));
        label.get("specs").properties().forEach(spec -> addSpec(name, spec.getKey(), spec.getValue(), panel));
        label.get("pins")
                .forEach(pin -> addPin(name, pin, label.get("textUsable").asBoolean(), panel));
        String edid = label.get("edid").textValue();
        if (edid != null || panel.edid() != null) {
            edids.count(name + " EDID", panel.edid(), Objects.equals(edid, panel.edid()));
        }
    }

    private void addSpec(String name, String key, JsonNode bounds, Panel panel) {
        SpecValue value = panel.spec(Spec.byKey(key).orElseThrow());
        for (var bound : bounds.properties()) {
            String what = "%s %s.%s %s".formatted(name, key, bound.getKey(), bound.getValue());
            if (bound.getValue().isTextual()) {
                values.count(what, value.text(), bound.getValue().asText().equals(value.text()));
            } else {
                BigDecimal found =
                        value.bound(Coded.find(Bound.class, bound.getKey()).orElseThrow());
                values.count(what, found, Decimals.same(found, bound.getValue().decimalValue()));
            }
        }
    }

    private void addPin(String name, JsonNode label, boolean legible, Panel panel) {
        Pin pin = panel.mainConnector().stream()
                .flatMap(connector -> connector.pins().stream())
                .filter(read -> read.number() == label.get(0).asInt())
                .findFirst()
                .orElse(null);
        if (pin != null || legible) {
            boolean right = pin != null
                    && (label.get(1).isNull() || plain(label.get(1).asText()).equals(plain(pin.symbol())))
                    && (label.get(2).isNull()
                            || (pin.kind() != null
                                    && pin.kind().code().equals(label.get(2).asText())));
            pins.count(
                    name + " pin " + label,
                    pin == null ? null : pin.symbol() + " " + pin.kind() + " (" + pin.description() + ")",
                    right);
        }
    }

    private static String plain(String symbol) {
        return Printed.fold(symbol).replaceAll("[\\s_]", "").toUpperCase(Locale.ROOT);
    }

    @Override
    public String toString() {
        return "values " + values + "; pins " + pins + "; EDIDs " + edids;
    }
}
