package org.panelbase.app.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.panelbase.app.editor.FieldDefinition.Width;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.PinKind;
import org.panelbase.spec.Unit;

/** A block for each connector, with its pins. */
final class ConnectorLayout {
    static final int HIGHEST_PIN = 500;

    private static final FieldDefinition MAIN = FieldDefinition.of("main", "Main", Width.TINY, Notations.TICK);
    private static final FieldDefinition ROLE =
            FieldDefinition.of("role", "Role", Width.SHORT, Notations.choice(Connector.Role.values()));
    private static final List<FieldDefinition> FACTS = List.of(
            FieldDefinition.text("maker", "Maker", Width.MEDIUM),
            FieldDefinition.text("part", "Part", Width.MEDIUM),
            FieldDefinition.text("mate", "Cable plug", Width.MEDIUM),
            FieldDefinition.of("pitchMm", "Pitch", Width.SHORT, Notations.figure(Unit.MILLIMETRE)),
            FieldDefinition.of("pinCount", "Pin count", Width.SHORT, Notations.count(1, HIGHEST_PIN)),
            FieldDefinition.of(
                    "pinOne", "Pin 1, seen from the back", Width.SHORT, Notations.choice(Connector.Side.values())),
            FieldDefinition.of("form", "Takes a", Width.SHORT, Notations.choice(Connector.Form.values())),
            FieldDefinition.of(
                    "contactSide",
                    "Contact side of its socket",
                    Width.SHORT,
                    Notations.choice(Connector.ContactSide.values())),
            FieldDefinition.of(
                            "internal",
                            "Goes to",
                            Width.MEDIUM,
                            Notations.flag("internal", "Another part of the panel"))
                    .hinting("The system"),
            SpecLayout.SOURCE);
    private static final List<FieldDefinition> PIN = List.of(
            FieldDefinition.of("number", "Pin", Width.TINY, Notations.count(1, HIGHEST_PIN))
                    .needed(),
            FieldDefinition.text("symbol", "Symbol", Width.SHORT).needed(),
            FieldDefinition.text("description", "Description", Width.LONG),
            FieldDefinition.of("signal", "Signal", Width.SHORT, Notations.SIGNAL),
            FieldDefinition.of("kind", "Kind", Width.SHORT, Notations.choice(PinKind.values())),
            FieldDefinition.text("note", "Note", Width.MEDIUM));

    private ConnectorLayout() {}

    static FormSection connectors(FormObject owner) {
        var connectors = new ItemList(owner, "connectors");
        List<FormBlock> blocks = connectors.each(ConnectorLayout::connector);
        connectors.sort(Comparator.comparing(connector -> !owner.binding.entries.has(connector.pathOf(MAIN.key()))));
        return new FormSection("connectors", "Connectors", blocks);
    }

    private static FormBlock connector(ItemList.Item item) {
        FormObject connector = item.holder();
        boolean isMain = item.position() == 1;
        String title = isMain ? "Main connector" : "Connector " + item.position();
        Connector.Role usualRole = isMain ? Connector.Role.SIGNAL : Connector.Role.OTHER;

        var rows = new ArrayList<FormRow>();
        rows.add(connector.fact(ROLE.orElse(usualRole.code()).hinting(usualRole.code()), title + ": Role"));
        FACTS.forEach(column -> rows.add(connector.fact(column, title + ": " + column.label())));
        rows.add(PinPaste.apply(connector, title));
        rows.addAll(pins(connector, isMain ? "Pin " : title + ", pin "));
        if (item.spare()) {
            return isMain
                    ? FormBlock.of(connector.path, title, rows)
                    : FormBlock.spare(connector.path, "Add a connector", rows);
        }
        if (!isMain) {
            rows.add(item.tick(MAIN, "Make connector " + item.position() + " the main one"));
        }
        rows.add(item.tick(FormObject.REMOVE, "Remove connector " + item.position()));
        return FormBlock.of(connector.path, title, rows);
    }

    private static List<FormRow> pins(FormObject connector, String noun) {
        List<String> numbers = numbers(connector);
        var pins = new ItemList(connector, "pins");
        List<FormRow> rows = pins.each(pin -> {
            JsonNode before = pin.holder().json.deepCopy();
            FormRow row = pin.row(noun + shownNumber(pin), PIN);
            PinOverrides.questionIfLeftBehind(before, pin.holder());
            return row;
        });
        if (!numbers.equals(numbers(connector))) {
            pins.sort(Comparator.comparingInt(pin -> pin.json.path("number").asInt()));
        }
        return rows;
    }

    private static String shownNumber(ItemList.Item item) {
        FormObject pin = item.holder();
        String number = pin.binding
                .entries
                .find(pin.pathOf("number"))
                .orElse(pin.json.path("number").asText());
        return number.isEmpty() ? "to add" : number;
    }

    private static List<String> numbers(FormObject connector) {
        return connector
                .json
                .path("pins")
                .valueStream()
                .map(pin -> pin.path("number").asText())
                .toList();
    }
}
