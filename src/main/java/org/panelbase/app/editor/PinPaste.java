package org.panelbase.app.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.Signal;
import org.panelbase.pinout.Signals;
import org.panelbase.pinout.paste.PinTable;
import org.panelbase.platform.json.Json;
import org.panelbase.text.BadInput;

/** Turns a pasted pin table into entries, as if it had been typed over the connector's pins. */
final class PinPaste {
    private static final FieldDefinition PASTE = FieldDefinition.of(
                    "paste",
                    "Paste a pin table",
                    FieldDefinition.Width.LONG,
                    Notation.area(JsonNode::asText, Json::toTree))
            .hinting("Number, symbol and description, from a spreadsheet, a wiki or a PDF");

    private final FormObject connector;
    private final FormEntries entries;
    private final ItemList pins;

    private PinPaste(FormObject connector) {
        this.connector = connector;
        this.entries = connector.binding.entries;
        this.pins = new ItemList(connector, "pins");
    }

    /** Returns the row to paste into. It is empty again unless its text could not be read. */
    static FormRow apply(FormObject connector, String title) {
        String name = connector.pathOf(PASTE.key());
        FormEntries entries = connector.binding.entries;
        if (entries.has(name)) {
            try {
                new PinPaste(connector).typeIn(PinTable.read(entries.text(name)));
                entries.put(name, "");
                connector.binding.pasted = true;
            } catch (BadInput unreadable) {
                connector.fail(FieldFault.of(name, unreadable.detail()));
            }
        }
        return new FormRow(
                name,
                PASTE.label(),
                FormRow.Kind.PASTE,
                List.of(connector.command(PASTE, title + ": " + PASTE.label())),
                null);
    }

    /** Pins that the table does not name stay, so that a table can be pasted one page at a time. */
    private void typeIn(List<Pin> pasted) {
        int used = pins.used();
        var indexByNumber = new HashMap<String, Integer>();
        for (int index = 0; index < used; index++) {
            indexByNumber.putIfAbsent(current(index, "number"), index);
        }
        for (Pin pin : withNamedSignals(pasted)) {
            Integer known = indexByNumber.get(String.valueOf(pin.number()));
            typeOver(known != null ? known : used++, pin);
        }
    }

    /** A normalised name, such as LVDS2_D0_P, stands for itself where the grammar of symbols has no reading. */
    private static List<Pin> withNamedSignals(List<Pin> pasted) {
        List<Pin> read = Signals.normalise(Connector.ofPins(pasted)).pins();
        return IntStream.range(0, pasted.size())
                .mapToObj(index -> {
                    Pin pin = pasted.get(index);
                    return Signal.named(pin.symbol())
                            .filter(signal -> read.get(index).signal() == null)
                            .map(signal -> pin.withMeaning(null, signal.name()))
                            .orElse(pin);
                })
                .toList();
    }

    private void typeOver(int index, Pin pin) {
        String path = pins.pathOf(index) + ".";
        if (!pin.symbol().equals(current(index, "symbol"))) {
            // What was said of the old symbol must not decide the meaning of the new one.
            List.of("signal", "kind", "note", "description").forEach(key -> entries.put(path + key, ""));
        }
        entries.put(path + "number", String.valueOf(pin.number()));
        entries.put(path + "symbol", pin.symbol());
        entries.put(path + FormObject.REMOVE.key(), "");
        if (pin.signal() != null) {
            entries.put(path + "signal", pin.signal());
        }
        if (pin.description() != null) {
            entries.put(path + "description", pin.description());
        }
    }

    private String current(int index, String key) {
        String stored = connector.json.path("pins").path(index).path(key).asText();
        return entries.find(pins.pathOf(index) + "." + key).orElse(stored);
    }
}
