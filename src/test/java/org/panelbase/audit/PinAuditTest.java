package org.panelbase.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.audit.Audited.codes;
import static org.panelbase.audit.Audited.panel;
import static org.panelbase.audit.Audited.symbols;
import static org.panelbase.audit.Audited.table;
import static org.panelbase.audit.Audited.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.PinKind;

class PinAuditTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Backlight power (5V~21V) | true
            LED power 10.8 to 21 VDC | true
            LED power, +24V | true
            LED power (10.8-13.2V) | false
            LED power 12 V ± 1.2 V | false
            LED power 12V+/-10% | false
            LED power | false
            """)
    void holdsAPinsVoltageAgainstTheElectricalTable(String description, boolean conflicts) {
        PanelBuilder panel =
                with("BACKLIGHT_VOLTAGE=10.8 12 13.2").connectors(table(1, Pin.printed(1, "VLED", description)));

        assertThat(codes(panel)).isEqualTo(conflicts ? List.of("supply-range-conflict") : List.of());
    }

    @Test
    void holdsAPinsVoltageAgainstTheAbsoluteMaximum() {
        PanelBuilder panel =
                with("ABSOLUTE_LOGIC_VOLTAGE=- - 4").connectors(table(1, Pin.printed(1, "VDD", "Power, 5 V")));

        assertThat(codes(panel)).containsExactly("supply-range-conflict");
    }

    @Test
    void aSecondLogicRailIsNoConflict() {
        var pins = table(2, Pin.printed(1, "VDD", "Power, 2.8V"), Pin.printed(2, "IOVCC", "I/O power, 1.8V"));

        assertThat(codes(with("LOGIC_VOLTAGE=2.6 2.8 3").connectors(pins))).isEmpty();
    }

    @Test
    void namesDuplicateAndMissingPins() {
        var pins = table(
                6,
                Pin.printed(1, "GND", null),
                Pin.printed(1, "NC", null),
                Pin.printed(3, "GND", null),
                Pin.printed(9, "GND", null));

        assertThat(Audit.of(panel().connectors(pins).build()))
                .extracting(AuditFinding::message)
                .containsExactly(
                        "Pin 1 of the signal connector is listed as GND and as NC.",
                        "The signal connector has 6 pins, but its table leaves out 2, 4 to 6.",
                        "The signal connector has 6 pins, but its table also lists 9.");
    }

    @Test
    void findsALinePrintedTwiceInPlaceOfItsPartner() {
        assertThat(codes(panel().connectors(symbols("Lane0_N", "Lane0_N", "AUX_CH_P", "AUX_CH_N"))))
                .containsExactly("unpaired-pin", "duplicate-signal");
    }

    @Test
    void holdsTheStatedInterfaceAgainstThePins() {
        var oneLane = symbols("Lane0_N", "Lane0_P", "AUX_CH_P", "AUX_CH_N");

        assertThat(codes(with("INTERFACE_TYPE=eDP; LANES=1").connectors(oneLane)))
                .isEmpty();
        assertThat(codes(with("INTERFACE_TYPE=eDP; LANES=2").connectors(oneLane)))
                .containsExactly("interface-mismatch");
        assertThat(codes(with("INTERFACE_TYPE=LVDS").connectors(oneLane))).containsExactly("interface-mismatch");
    }

    @Test
    void aMisprintIsInDoubtUntilAnEditorSettlesIt() {
        var settled = new Pin(1, "V 33", PinKind.GROUND, "GND", "Ground", "A garbled VSS.", null);

        assertThat(Audit.of(panel().connectors(table(1, Pin.printed(1, "V 33", "Ground")))
                        .build()))
                .singleElement()
                .matches(finding -> finding.code().equals("pin-description-conflict") && finding.contradictsPin(0, 1));
        assertThat(Audit.of(panel().connectors(table(1, settled)).build()))
                .singleElement()
                .matches(finding -> finding.code().equals("pin-misprint") && !finding.contradictsPin(0, 1));
    }
}
