package org.panelbase.app.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.Bus;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.Signal;
import org.panelbase.pinout.Signals;
import org.panelbase.platform.json.Json;

/**
 * A stored pin has its meaning filled in. The form holds a meaning only where it overrides what the symbol gives, or a
 * changed symbol would keep the old one's signal.
 */
final class PinOverrides {
    private PinOverrides() {}

    /** The JSON of a panel or a host profile, with the connectors of these facts. */
    static ObjectNode onlyIn(Record owner, Panel facts) {
        var json = (ObjectNode) Json.toTree(owner);
        return json.set(
                "connectors",
                Json.toTree(facts.connectors().stream()
                        .map(connector -> only(connector, facts.statedBus()))
                        .toList()));
    }

    /** An override that outlived its symbol unnoticed would have a changed pin judged as the old one. */
    static void questionIfLeftBehind(JsonNode before, FormObject pin) {
        Predicate<String> same = key -> before.path(key).equals(pin.json.path(key));
        boolean leftBehind = Stream.of("signal", "kind").anyMatch(key -> before.has(key) && same.test(key));
        if (!leftBehind || same.test("symbol") || !same.test("note") || newSymbolAgrees(pin.json)) {
            return;
        }
        String confirmed = before.path("note").asText() + " Meaning confirmed for "
                + pin.json.path("symbol").asText() + ".";
        List<Offer> offers = List.of(
                new Offer(
                        "Derive it from the new symbol",
                        Offer.filling(pin.pathOf("signal"), "") + "&" + Offer.filling(pin.pathOf("kind"), ""),
                        null),
                new Offer("Keep it", Offer.filling(pin.pathOf("note"), confirmed.strip()), null));
        pin.fail(new FieldFault(pin.pathOf("signal"), "This pin's meaning was set for the old symbol.", offers, false));
    }

    /** As when a misread symbol is mended: only the kind was known, and the new symbol is of that kind. */
    private static boolean newSymbolAgrees(JsonNode pin) {
        return !pin.has("signal")
                && Signals.spelt(pin.path("symbol").asText())
                        .filter(signal ->
                                signal.kind().code().equals(pin.path("kind").asText()))
                        .isPresent();
    }

    private static Connector only(Connector connector, @Nullable Bus bus) {
        List<Pin> bare = connector.pins().stream()
                .map(pin -> pin.withMeaning(null, null))
                .toList();
        List<Pin> derived = Signals.normalise(connector.withPins(bare), bus).pins();
        Connector reduced = connector.withPins(IntStream.range(0, bare.size())
                .mapToObj(index -> override(connector.pins().get(index), derived.get(index)))
                .toList());
        return Signals.normalise(reduced, bus).equals(Signals.normalise(connector, bus)) ? reduced : connector;
    }

    private static Pin override(Pin pin, Pin derived) {
        if (pin.equals(derived)) {
            return pin.withMeaning(null, null);
        }
        boolean kindFollows = Optional.ofNullable(pin.signal())
                .flatMap(Signal::named)
                .filter(signal -> signal.kind() == pin.kind())
                .isPresent();
        return kindFollows ? pin.withMeaning(null, pin.signal()) : pin;
    }
}
