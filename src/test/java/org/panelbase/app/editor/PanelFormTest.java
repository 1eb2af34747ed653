package org.panelbase.app.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.app.catalog.ReferenceRecords;
import org.panelbase.app.catalog.history.PanelDiff;
import org.panelbase.panel.Panel;
import org.panelbase.panel.StoredForm;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.PinKind;
import org.panelbase.spec.Evidence;
import org.panelbase.spec.Spec;
import org.panelbase.testing.Api;

class PanelFormTest {
    private static final Panel EDP = Api.starter(Api.EDP_30);
    private static final Panel BLANK = Panel.builder("", "").build();

    static List<Panel> shipped() {
        return ReferenceRecords.all();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("shipped")
    void savingAnUntouchedFormLosesNothing(Panel panel) {
        assertThat(new PanelForm(panel, new FormEntries(shown(panel))).finished())
                .contains(StoredForm.of(panel));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("shipped")
    void everyPartOfAPanelCanBeTypedIntoABlankForm(Panel panel) {
        var form = new PanelForm(BLANK, new FormEntries(shown(panel)));

        assertThat(form.faults()).isEmpty();
        assertThat(PanelDiff.between(panel, form.finished().orElseThrow().after(panel))
                        .differences())
                .isEmpty();
    }

    @Test
    void keepsWhatTheFormDoesNotShow() {
        var evidence = new Evidence("abc", 4, "Weight 270 g");
        Panel panel = EDP.toBuilder()
                .spec(Spec.WEIGHT, EDP.spec(Spec.WEIGHT).withSource("2", evidence))
                .notes(List.of("Two\nlines"))
                .build();

        Panel saved = edit(panel, Map.of("specs.mechanical.weight", "0,25 kg"))
                .finished()
                .orElseThrow();

        assertThat(saved.spec(Spec.WEIGHT).describe()).isEqualTo("250 g");
        assertThat(saved.spec(Spec.WEIGHT).evidence()).isEqualTo(evidence);
        assertThat(saved.notes()).containsExactly("Two\nlines");
    }

    @Test
    void namesEachBadFieldAndKeepsItsText() {
        Map<String, String> typed = Map.of(
                "model", "",
                "specs.optical.luminance", "3 V",
                "specs.mechanical.weight", "2,500",
                "procurement.lastOrderDate", "soon",
                "connectors[0].pins[2].signal", "NO_SUCH",
                "documents[0].title", "Sheet",
                "documents[0].url", "javascript:alert(1)",
                "edid", "not hex");

        PanelForm form = edit(EDP, typed);

        assertThat(form.finished()).isEmpty();
        assertThat(form.faults())
                .map(FieldFault::name)
                .containsExactlyInAnyOrderElementsOf(typed.keySet().stream()
                        .filter(name -> !name.endsWith("title"))
                        .toList());
        assertThat(texts(form)).containsAllEntriesOf(typed);
    }

    @Test
    void aChangedSymbolDoesNotKeepTheOldMeaning() {
        int ground = IntStream.range(0, 30)
                .filter(index -> pins(EDP).get(index).kind() == PinKind.GROUND)
                .findFirst()
                .orElseThrow();
        String pin = "connectors[0].pins[" + ground + "]";

        Panel saved = edit(EDP, Map.of(pin + ".symbol", "VLED", pin + ".description", ""))
                .finished()
                .orElseThrow();

        assertThat(pins(saved).get(ground).kind()).isEqualTo(PinKind.BACKLIGHT_POWER);
    }

    @Test
    void asksWhetherAnOverrideOutlivesItsSymbol() {
        String pin = "connectors[0].pins[0]";
        Panel overridden = edit(
                        EDP,
                        Map.of(
                                pin + ".symbol",
                                "V 33",
                                pin + ".description",
                                "",
                                pin + ".signal",
                                "GND",
                                pin + ".note",
                                "Misprint"))
                .finished()
                .orElseThrow();
        PanelForm asked = edit(overridden, Map.of(pin + ".symbol", "VLED"));

        assertThat(asked.finished()).isEmpty();
        assertThat(asked.faults().get(0).offers())
                .map(offer -> {
                    var answered = new FormEntries(texts(asked));
                    answered.fill(offer.fill());
                    return pins(new PanelForm(overridden, answered).finished().orElseThrow())
                            .get(0)
                            .signal();
                })
                .containsExactly("VLED", "GND");
    }

    @Test
    void removesAndAddsPinsAndKeepsThemInOrder() {
        Panel saved = edit(
                        EDP,
                        Map.of(
                                "connectors[0].pins[0].remove", "on",
                                "connectors[0].pins[1].remove", "on",
                                "connectors[0].pins[30].number", "1",
                                "connectors[0].pins[30].symbol", "GND"))
                .finished()
                .orElseThrow();

        assertThat(pins(saved)).hasSize(29).map(Pin::number).startsWith(1, 3);
        assertThat(pins(saved).get(0).symbol()).isEqualTo("GND");
    }

    @Test
    void aPastedTableIsShownInThePinRowsBeforeItCanBeSaved() {
        PanelForm pasted = edit(
                BLANK, Map.of("manufacturer", "A", "model", "B", "connectors[0].paste", "1\tGND\n2-3\tVDD\tSupply"));

        assertThat(pasted.finished()).isEmpty();
        assertThat(pins(new PanelForm(BLANK, new FormEntries(texts(pasted)))
                        .finished()
                        .orElseThrow()))
                .map(Pin::kind)
                .containsExactly(PinKind.GROUND, PinKind.LOGIC_POWER, PinKind.LOGIC_POWER);
    }

    @Test
    void takesAHexDumpWithAddresses() {
        String hex = EDP.edid();
        String dump = IntStream.range(0, hex.length() / 32)
                .mapToObj(line -> "%04X: %s"
                        .formatted(
                                16 * line,
                                hex.substring(32 * line, 32 * line + 32).replaceAll("..", "$0\t")))
                .collect(Collectors.joining("\r\n"));

        assertThat(edit(EDP.toBuilder().edid(null).build(), Map.of("edid", dump))
                        .finished()
                        .orElseThrow()
                        .edid())
                .isEqualTo(hex);
    }

    @Test
    void anotherConnectorCanBecomeTheMainOne() {
        Panel saved = edit(EDP, Map.of("connectors[1].part", "SECOND", "connectors[1].main", "on"))
                .finished()
                .orElseThrow();

        assertThat(saved.connectors())
                .map(Connector::part)
                .containsExactly("SECOND", EDP.connectors().get(0).part());
    }

    @Test
    void mendingAMisreadSymbolAsksOnlyIfItIsOfAnotherKind() {
        Pin misread = Pin.printed(1, "PVVM QE", null).withMeaning(PinKind.SIGNAL, null);
        Panel panel = EDP.toBuilder()
                .connectors(List.of(Connector.ofPins(List.of(misread))))
                .build();
        String symbol = "connectors[0].pins[0].symbol";

        assertThat(pins(edit(panel, Map.of(symbol, "PWM")).finished().orElseThrow()))
                .extracting(Pin::signal)
                .containsExactly("BL_PWM");
        assertThat(edit(panel, Map.of(symbol, "VLED")).finished()).isEmpty();
    }

    private static List<Pin> pins(Panel panel) {
        return panel.connectors().get(0).pins();
    }

    private static PanelForm edit(Panel panel, Map<String, String> typed) {
        Map<String, String> fields = shown(panel);
        fields.putAll(typed);
        return new PanelForm(panel, new FormEntries(fields));
    }

    private static Map<String, String> shown(Panel panel) {
        return texts(new PanelForm(panel, FormEntries.none()));
    }

    /** As a browser sends them. */
    private static Map<String, String> texts(PanelForm form) {
        var fields = new HashMap<String, String>();
        form.rows()
                .forEach(row -> row.cells()
                        .forEach(cell -> fields.put(cell.name(), cell.text().replace("\n", "\r\n"))));
        return fields;
    }
}
