package org.panelbase.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.panelbase.compat.Verdict.CONDITIONAL;
import static org.panelbase.compat.Verdict.DAMAGING;
import static org.panelbase.compat.Verdict.DROP_IN;
import static org.panelbase.compat.Verdict.INCOMPATIBLE;
import static org.panelbase.compat.Verdict.UNKNOWN;
import static org.panelbase.pinout.Connector.ContactSide.TOP;
import static org.panelbase.pinout.Connector.Role.BACKLIGHT;
import static org.panelbase.pinout.Connector.Role.TOUCH;
import static org.panelbase.spec.Spec.ABSOLUTE_BACKLIGHT_VOLTAGE;
import static org.panelbase.spec.Spec.ABSOLUTE_CONTROL_VOLTAGE;
import static org.panelbase.spec.Spec.ABSOLUTE_INPUT_VOLTAGE;
import static org.panelbase.spec.Spec.ABSOLUTE_LED_CURRENT;
import static org.panelbase.spec.Spec.ABSOLUTE_LED_CURRENT_BASIS;
import static org.panelbase.spec.Spec.ACTIVE_HEIGHT;
import static org.panelbase.spec.Spec.ACTIVE_WIDTH;
import static org.panelbase.spec.Spec.ANALOG_VOLTAGE;
import static org.panelbase.spec.Spec.BACKLIGHT_VOLTAGE;
import static org.panelbase.spec.Spec.COMMON_VOLTAGE;
import static org.panelbase.spec.Spec.DIAGONAL;
import static org.panelbase.spec.Spec.ENABLE_HIGH;
import static org.panelbase.spec.Spec.FRAME_RATE;
import static org.panelbase.spec.Spec.GATE_OFF_VOLTAGE;
import static org.panelbase.spec.Spec.GATE_ON_VOLTAGE;
import static org.panelbase.spec.Spec.IO_VOLTAGE;
import static org.panelbase.spec.Spec.LED_CURRENT;
import static org.panelbase.spec.Spec.LED_PARALLEL;
import static org.panelbase.spec.Spec.LED_SERIES;
import static org.panelbase.spec.Spec.LED_VOLTAGE;
import static org.panelbase.spec.Spec.LINK_RATE;
import static org.panelbase.spec.Spec.LOGIC_CURRENT;
import static org.panelbase.spec.Spec.LOGIC_POWER;
import static org.panelbase.spec.Spec.LOGIC_VOLTAGE;
import static org.panelbase.spec.Spec.OUTLINE_HEIGHT;
import static org.panelbase.spec.Spec.OUTLINE_WIDTH;
import static org.panelbase.spec.Spec.PIXELS_HORIZONTAL;
import static org.panelbase.spec.Spec.PIXELS_VERTICAL;
import static org.panelbase.spec.Spec.PIXEL_CLOCK;
import static org.panelbase.spec.Spec.PWM_HIGH;
import static org.panelbase.spec.Spec.TOUCH_VOLTAGE;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.compat.rules.Replacement;

/** Swaps as a display engineer meets them, each with the one verdict that is right. */
class EngineersPairsTest {
    private static final Variant RGB = Variant.of(Panels.RGB);
    private static final Variant COUNTED = RGB.without(LED_VOLTAGE).set(LED_SERIES, 3);
    private static final Variant DSI = Variant.of(Panels.DSI);
    private static final Variant EDP = Variant.of(Panels.EDP_30);
    private static final Variant LVDS = Variant.of(Panels.LVDS_40);

    record Pair(String name, Side system, Variant candidate, Verdict verdict) {
        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Pair> pairs() {
        return Stream.of(
                new Pair(
                        "a 5 V board into 3.3 V logic whose sheet has only a typical figure",
                        RGB.set(LOGIC_VOLTAGE, 4.5, 5, 5.5).asOriginal(),
                        RGB.set(LOGIC_VOLTAGE, 3.3),
                        DAMAGING),
                new Pair(
                        "a gate-off rail of -12 V into -7 V",
                        RGB.set(GATE_OFF_VOLTAGE, -12.5, -12, -11.5).asOriginal(),
                        RGB,
                        DAMAGING),
                new Pair(
                        "a gate-off rail of -7 V into -12 V",
                        RGB.asOriginal(),
                        RGB.set(GATE_OFF_VOLTAGE, -12.5, -12, -11.5),
                        INCOMPATIBLE),
                new Pair(
                        "VGH and VGL change places",
                        RGB.asOriginal(),
                        RGB.pins("VGL", 35).pins("VGH", 36),
                        DAMAGING),
                new Pair(
                        "AVDD of 10.4 V into 9.6 V that stands 15 V",
                        RGB.asOriginal(),
                        RGB.set(ANALOG_VOLTAGE, 9.4, 9.6, 9.8).rail("AVDD", 9.4, 9.6, 9.8, 15.0),
                        INCOMPATIBLE),
                new Pair("VCOM printed as TBD", RGB.asOriginal(), RGB.set(COMMON_VOLTAGE, "TBD"), CONDITIONAL),
                new Pair(
                        "a VCOM that is 0.6 V lower",
                        RGB.asOriginal(),
                        RGB.set(COMMON_VOLTAGE, 3.1, 3.3, 3.5),
                        CONDITIONAL),
                new Pair(
                        "a panel that makes its own analogue rails and leaves those pins open",
                        RGB.asOriginal(),
                        RGB.pins("NC", 6, 35, 36, 37)
                                .without(COMMON_VOLTAGE, GATE_ON_VOLTAGE, GATE_OFF_VOLTAGE, ANALOG_VOLTAGE),
                        CONDITIONAL),
                new Pair(
                        "VGH onto a pin that must float",
                        RGB.asOriginal(),
                        RGB.pins("NC=Please keep floating", 35),
                        DAMAGING),
                new Pair(
                        "anode and cathode change places",
                        RGB.asOriginal(),
                        RGB.pins("LEDK", 1, 2).pins("LEDA", 3, 4),
                        DAMAGING),
                new Pair(
                        "VSP and VSN change places",
                        DSI.asOriginal(),
                        DSI.pins("VSN", 3).pins("VSP", 4),
                        DAMAGING),
                new Pair(
                        "IOVCC and VCI change places",
                        DSI.asOriginal(),
                        DSI.pins("VCI", 1).pins("IOVCC", 2),
                        DAMAGING),
                new Pair(
                        "IOVCC and VCI change places where both take 1.65 to 3.3 V",
                        DSI.asOriginal(),
                        DSI.pins("VCI", 1)
                                .pins("IOVCC", 2)
                                .set(LOGIC_VOLTAGE, 1.65, 3.3)
                                .set(IO_VOLTAGE, 1.65, 3.3),
                        CONDITIONAL),
                new Pair(
                        "a custom rail of -4 V into one of +4 V",
                        DSI.pins("VNEG2=Power supply -4V", 18).asOriginal(),
                        DSI.pins("VNEG2=Power supply +4V", 18),
                        DAMAGING),
                new Pair(
                        "ELVDD from the list of rails, 7 V into 4.6 V",
                        DSI.pins("ELVDD", 18).rail("ELVDD", 6.8, 7, 7.2, null).asOriginal(),
                        DSI.pins("ELVDD", 18).rail("ELVDD", 4.5, 4.6, 4.7, 6.0),
                        DAMAGING),
                new Pair(
                        "an unnamed supply in Chinese on both sides",
                        DSI.pins("VPP2=电源", 18).asOriginal(),
                        DSI.pins("VPP2=电源", 18),
                        UNKNOWN),
                new Pair(
                        "a touch supply of 5 V into 3.3 V",
                        RGB.further(TOUCH, "FH34SRJ-6S-0.5SH", "VDD=5V, GND, SCL, SDA, INT, RESET")
                                .asOriginal(),
                        RGB.further(TOUCH, "FH34SRJ-6S-0.5SH", "VDD=3.3V, GND, SCL, SDA, INT, RESET"),
                        DAMAGING),
                new Pair(
                        "a touch cable with supply and ground the other way round",
                        RGB.set(TOUCH_VOLTAGE, 3, 3.6)
                                .further(TOUCH, "FH34SRJ-6S-0.5SH", "VDD, GND, SCL, SDA, INT, RESET")
                                .asOriginal(),
                        RGB.set(TOUCH_VOLTAGE, 3, 3.6)
                                .further(TOUCH, "FH34SRJ-6S-0.5SH", "GND, VDD, SCL, SDA, INT, RESET"),
                        DAMAGING),
                new Pair(
                        "a pin text with a tolerance says the same as the table",
                        EDP.asOriginal(),
                        EDP.pins("VCC=Power supply 3.3V±0.3V", 12, 13),
                        DROP_IN),
                new Pair(
                        "a pin text with a typical and a maximum says the same as the table",
                        EDP.asOriginal(),
                        EDP.pins("VCC=Power supply, 3.3 V (typ.), 3.6 V (max.)", 12, 13),
                        DROP_IN),
                new Pair(
                        "a pin text that also names a current and a ripple",
                        EDP.asOriginal(),
                        EDP.pins("VCC=LCD power 3.3V, 500mA, ripple 0.1V", 12, 13),
                        DROP_IN),
                new Pair(
                        "a notebook board on its 19 V adapter into a 12 V industrial backlight",
                        EDP.set(BACKLIGHT_VOLTAGE, 19)
                                .pins("VLED", 26, 27, 28, 29)
                                .asBoard(),
                        EDP.set(BACKLIGHT_VOLTAGE, 10.8, 12, 13.2).pins("VLED", 26, 27, 28, 29),
                        DAMAGING),
                new Pair(
                        "a board whose battery reaches 21 V into a 15 V absolute maximum",
                        EDP.set(BACKLIGHT_VOLTAGE, 9, 12, 21)
                                .pins("VLED", 26, 27, 28, 29)
                                .asBoard(),
                        EDP.set(BACKLIGHT_VOLTAGE, 7, 12, 14)
                                .max(ABSOLUTE_BACKLIGHT_VOLTAGE, 15)
                                .pins("VLED", 26, 27, 28, 29),
                        DAMAGING),
                new Pair(
                        "a board with 1.8 V control lines into inputs that need 2.2 V",
                        EDP.set(ENABLE_HIGH, 1.8).set(PWM_HIGH, 1.8).asBoard(),
                        EDP,
                        INCOMPATIBLE),
                new Pair(
                        "a 5 V board into an enable that states only an absolute maximum of 4 V",
                        EDP.set(ENABLE_HIGH, 5).asBoard(),
                        EDP.without(ENABLE_HIGH, PWM_HIGH).max(ABSOLUTE_INPUT_VOLTAGE, 4),
                        DAMAGING),
                new Pair(
                        "an enable that is active low by its words",
                        EDP.asOriginal(),
                        EDP.pins("BL_EN=Backlight on/off, L: on, H: off", 22),
                        INCOMPATIBLE),
                new Pair(
                        "an enable that is active low by its symbol",
                        EDP.asOriginal(),
                        EDP.pins("BL_EN#", 22),
                        INCOMPATIBLE),
                new Pair(
                        "an enable that spells out the usual sense",
                        EDP.asOriginal(),
                        EDP.pins("LED_EN=High: enable, Low: disable", 22),
                        DROP_IN),
                new Pair(
                        "a scan strap with the same sense in other words",
                        RGB.pins("L/R=H: left to right; L: right to left", 33).asOriginal(),
                        RGB.pins("SHLR=Low: right to left, High: left to right", 33),
                        DROP_IN),
                new Pair(
                        "a mode strap with the opposite sense",
                        RGB.pins("MODE=MODE=1: DE mode, MODE=0: SYNC mode", 8).asOriginal(),
                        RGB.pins("MODE=H: SYNC mode; L: DE mode", 8),
                        CONDITIONAL),
                new Pair(
                        "one string of 9 LEDs at 20 mA for 3 by 9 at 180 mA",
                        RGB.asOriginal(),
                        RGB.set(LED_CURRENT, 20).set(LED_VOLTAGE, 27, 29, 31),
                        DAMAGING),
                new Pair(
                        "the same LEDs, given for one LED on one sheet and for all on the other",
                        RGB.asOriginal(),
                        RGB.set(LED_CURRENT, 20)
                                .when(LED_CURRENT, "each LED, 3S9P")
                                .set(LED_VOLTAGE, 3.1, 3.3, 3.5)
                                .when(LED_VOLTAGE, "per LED"),
                        DROP_IN),
                new Pair(
                        "the same LEDs, counted in the words of a sheet's note",
                        RGB.asOriginal(),
                        RGB.set(LED_CURRENT, 20)
                                .when(LED_CURRENT, "each LED, 3串9并")
                                .set(LED_VOLTAGE, 3.1, 3.3, 3.5),
                        DROP_IN),
                new Pair("twins that count their LEDs but give no voltage", COUNTED.asOriginal(), COUNTED, CONDITIONAL),
                new Pair(
                        "as many LEDs in series, with a voltage on one sheet",
                        RGB.set(LED_SERIES, 3).asOriginal(),
                        COUNTED,
                        CONDITIONAL),
                new Pair(
                        "no LED voltage, and the same current in each of an unknown number of strings",
                        COUNTED.when(LED_CURRENT, "per string").asOriginal(),
                        COUNTED.when(LED_CURRENT, "per string"),
                        CONDITIONAL),
                new Pair(
                        "no LED voltage, and longer strings",
                        COUNTED.asOriginal(),
                        COUNTED.set(LED_SERIES, 4),
                        UNKNOWN),
                new Pair(
                        "no LED voltage, and another current",
                        COUNTED.asOriginal(),
                        COUNTED.set(LED_CURRENT, 240),
                        UNKNOWN),
                new Pair(
                        "no LED voltage and no count",
                        RGB.without(LED_VOLTAGE).asOriginal(),
                        RGB.without(LED_VOLTAGE),
                        UNKNOWN),
                new Pair(
                        "a limit of 25 mA for each LED beside a total of 180 mA",
                        RGB.asOriginal(),
                        RGB.max(ABSOLUTE_LED_CURRENT, 25).when(ABSOLUTE_LED_CURRENT, "each LED"),
                        DROP_IN),
                new Pair(
                        "180 mA into 7 strings of 20 mA that stand 25 mA each",
                        RGB.asOriginal(),
                        RGB.set(LED_CURRENT, 140)
                                .set(LED_PARALLEL, 7)
                                .max(ABSOLUTE_LED_CURRENT, 25)
                                .set(ABSOLUTE_LED_CURRENT_BASIS, "one string"),
                        DAMAGING),
                new Pair(
                        "two strings where the system has three current sinks",
                        RGB.pins("LEDK1", 3)
                                .pins("LEDK2", 4)
                                .pins("LEDK3", 39)
                                .set(LED_CURRENT, 60)
                                .asOriginal(),
                        RGB.pins("LEDK1", 3).pins("LEDK2", 4).set(LED_CURRENT, 40),
                        CONDITIONAL),
                new Pair(
                        "flat cables of 0.5 and 1.0 mm",
                        RGB.flatCable(0.5, TOP).asOriginal(),
                        RGB.flatCable(1.0, TOP),
                        INCOMPATIBLE),
                new Pair(
                        "flat cables that are alike in count, pitch and side",
                        RGB.flatCable(0.5, TOP).asOriginal(),
                        RGB.flatCable(0.5, TOP),
                        DROP_IN),
                new Pair(
                        "a flat cable whose contact side is not known",
                        RGB.flatCable(0.5, TOP).asOriginal(),
                        RGB.flatCable(0.5, null),
                        CONDITIONAL),
                new Pair(
                        "an unknown plug whose table is mirrored",
                        EDP.asOriginal(),
                        Variant.of(Panels.rewired(Panels.EDP_30, pin -> 31 - pin))
                                .part("XY-3000-77"),
                        DAMAGING),
                new Pair(
                        "two sheets that say only \"30-pin connector\"",
                        EDP.part("30-pin connector").asOriginal(),
                        EDP.part("30-pin connector"),
                        CONDITIONAL),
                new Pair(
                        "a candidate whose LED cable stays inside it",
                        EDP.asOriginal(),
                        EDP.further(BACKLIGHT, "MS24022P10", "LEDA*2, NC, FB1, FB2, FB3"),
                        DROP_IN),
                new Pair(
                        "a 14-inch panel for a 13.3-inch one, on the user's own board",
                        EDP.asBoard(),
                        EDP.set(ACTIVE_WIDTH, 309.3).set(ACTIVE_HEIGHT, 174).set(DIAGONAL, 355),
                        INCOMPATIBLE),
                new Pair(
                        "the same picture in a frame whose size is not stated",
                        EDP.asOriginal(),
                        EDP.without(OUTLINE_WIDTH, OUTLINE_HEIGHT),
                        CONDITIONAL),
                new Pair(
                        "a portrait panel of the same diagonal and pixel count",
                        RGB.asOriginal(),
                        RGB.set(ACTIVE_WIDTH, 86)
                                .set(ACTIVE_HEIGHT, 154)
                                .set(PIXELS_HORIZONTAL, 480)
                                .set(PIXELS_VERTICAL, 800),
                        CONDITIONAL),
                new Pair(
                        "a 120 Hz panel on a board that states 1.62 Gbit/s",
                        EDP.max(LINK_RATE, 1.62).asBoard(),
                        EDP.withoutEdid().set(PIXEL_CLOCK, 142.5).set(FRAME_RATE, 120),
                        INCOMPATIBLE),
                new Pair(
                        "a 60 Hz panel for a 144 Hz one",
                        Variant.of(Panels.EDP_40).asOriginal(),
                        Variant.of(Panels.EDP_40)
                                .withoutEdid()
                                .set(PIXEL_CLOCK, 141)
                                .set(FRAME_RATE, 60),
                        DROP_IN),
                new Pair(
                        "an LVDS panel with an EDID whose clock range is far off",
                        LVDS.asOriginal(),
                        LVDS.set(PIXEL_CLOCK, 90, 95, 100),
                        CONDITIONAL),
                new Pair(
                        "a board drawn with net names",
                        EDP.pins("+3V3_LCD", 12, 13)
                                .pins("EDP_HPD_CONN", 17)
                                .pins("LCD_BL_EN", 22)
                                .pins("EDP_BKLT_PWM", 23)
                                .pins("+VLED_LCD", 26, 27, 28, 29)
                                .asBoard(),
                        EDP,
                        DROP_IN),
                new Pair(
                        "a board whose net names put 5 V on the logic pins",
                        EDP.pins("VCC5V0_LCD", 12, 13).asBoard(),
                        EDP,
                        DAMAGING),
                new Pair(
                        "a candidate that draws twice the logic power and states no current",
                        EDP.asOriginal(),
                        EDP.without(LOGIC_CURRENT).max(LOGIC_POWER, 1.8),
                        CONDITIONAL));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pairs")
    void getsItsVerdict(Pair pair) {
        Assessment result = Replacement.check(pair.system(), pair.candidate().asOriginal());

        assertThat(result.verdict())
                .as(
                        "%s: %s",
                        pair, result.obstacles().stream().map(Finding::message).toList())
                .isEqualTo(pair.verdict());
    }

    @ParameterizedTest
    @CsvSource({"5, CHECK", "5.5, YES"})
    void fiveVoltLogicNeedsRoomBelowTheAbsoluteMaximum(double limit, Answer safe) {
        Variant candidate = EDP.set(ENABLE_HIGH, 2.3, 3.3, 3.6).max(ABSOLUTE_CONTROL_VOLTAGE, limit);

        assertThat(Replacement.check(EDP.asOriginal(), candidate.asOriginal())
                        .answers()
                        .safe())
                .isEqualTo(safe);
    }
}
