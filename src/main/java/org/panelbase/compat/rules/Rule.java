package org.panelbase.compat.rules;

import static org.panelbase.compat.Aspect.BACKLIGHT_CONTROL;
import static org.panelbase.compat.Aspect.CONNECTOR;
import static org.panelbase.compat.Aspect.ENVIRONMENT;
import static org.panelbase.compat.Aspect.FIT;
import static org.panelbase.compat.Aspect.LINK;
import static org.panelbase.compat.Aspect.OPTICAL;
import static org.panelbase.compat.Aspect.PINS;
import static org.panelbase.compat.Aspect.POWER;
import static org.panelbase.compat.Aspect.SEQUENCE;

import java.util.List;
import org.panelbase.compat.Aspect;
import org.panelbase.compat.Verdict;
import org.panelbase.pinout.Bus;
import org.panelbase.pinout.Wire;
import org.panelbase.pinout.diff.PinOutcome;
import org.panelbase.spec.Spec;
import org.panelbase.text.Coded;

/** Every replacement rule, in the order of its findings. The codes are public: never rename or remove one. */
public enum Rule implements Coded {
    CONNECTOR_MISSING(CONNECTOR, ConnectorChecks::present),
    CONNECTOR_PIN_COUNT(CONNECTOR, ConnectorChecks::pinCount),
    CONNECTOR_PITCH(CONNECTOR, ConnectorChecks::pitch),
    CONNECTOR_FAMILY(CONNECTOR, ConnectorChecks::family),
    CONNECTOR_PIN_ONE(CONNECTOR, ConnectorChecks::pinOne),

    PIN_TABLE_INCOMPLETE(PINS, PinTableChecks::complete),
    PIN_UNRECOGNISED(PINS, PinTableChecks::recognised),
    PINS_MIRRORED(PINS, PinTableChecks::mirrored),
    SUPPLY_ON_GROUND(PINS, PinsThat.damage(PinOutcome.SUPPLY_ON_GROUND, "That shorts the supply.")),
    SUPPLY_ON_SIGNAL(PINS, PinsThat.damage(PinOutcome.SUPPLY_ON_SIGNAL, "The supply can destroy that input.")),
    SUPPLY_ON_OTHER_RAIL(
            PINS, PinsThat.damage(PinOutcome.SUPPLY_ON_OTHER_RAIL, "That rail is not rated for this supply.")),
    SUPPLY_ON_RESERVED(
            PINS,
            PinsThat.damage(
                    PinOutcome.SUPPLY_ON_RESERVED,
                    "A reserved pin may be wired inside the panel, and is not rated for a supply.")),
    SUPPLY_FED_BACK(
            PINS, PinsThat.damage(PinOutcome.BACKFED, "The panel joins that to a supply that is fed on another pin.")),
    SUPPLY_ON_OPEN_PIN(
            PINS,
            PinsThat.need(
                    PinOutcome.SUPPLY_ON_OPEN,
                    "That is safe only if nothing is wired to it.",
                    "Confirm that it is open inside the panel, or take it out of the cable.")),
    SUPPLY_PIN_UNFED(
            PINS,
            PinsThat.need(
                    PinOutcome.SUPPLY_PIN_UNFED,
                    "The rail's other pins carry all its current.",
                    "Check the current against the contacts' rating.")),
    POLARITY_SWAPPED(
            PINS,
            PinsThat.fail(
                    PinOutcome.POLARITY_SWAPPED,
                    "The pair's polarity is swapped.",
                    "Needs a cable that crosses the pair.")),
    LANES_SWAPPED(
            PINS,
            PinsThat.fail(
                    PinOutcome.LANE_SWAPPED, "The lanes are swapped.", "Needs a cable that puts the lanes in order.")),
    PIN_LEFT_OPEN(
            PINS,
            PinsThat.fail(
                    PinOutcome.LEFT_OPEN,
                    "The panel does not work with that left open.",
                    "Needs a source and a cable that carry it.")),
    SIGNAL_MISMATCH(
            PINS,
            PinsThat.fail(
                    PinOutcome.WRONG_SIGNAL,
                    "These are different signals.",
                    "Needs another cable, if the system has the candidate's signals at all.")),
    FUNCTION_LOST(
            PINS,
            PinsThat.need(
                    PinOutcome.FUNCTION_LOST,
                    "That function is lost.",
                    "Make sure that system and panel can do without it.")),
    OPTION_PIN_DIFFERS(
            PINS,
            PinsThat.need(
                    PinOutcome.OPTION_CLASH,
                    "The panel may take it for a setting.",
                    "Leave it open in the cable, or confirm that the level is harmless.")),

    INTERFACE_TYPE(LINK, LinkChecks.sameInterface()),
    LANE_COUNT(LINK, LinkChecks::lanes),
    LINK_RATE(
            LINK,
            Check.all(
                    on(Bus.EDP, RateChecks.edp()),
                    on(Bus.DSI, RateChecks::fixedRate),
                    on(Bus.VBO, RateChecks::fixedRate))),
    LVDS_CHANNELS(LINK, on(Bus.LVDS, LvdsChecks::channels)),
    LVDS_DEPTH(LINK, on(Bus.LVDS, LvdsChecks::depth)),
    LVDS_MAPPING(LINK, on(Bus.LVDS, LvdsChecks::bitOrder)),
    RESOLUTION(
            LINK,
            new SameSize(
                    Spec.PIXELS_HORIZONTAL,
                    Spec.PIXELS_VERTICAL,
                    0,
                    true,
                    "resolution",
                    "The source and its software must drive %s.")),
    PIXEL_CLOCK(
            LINK,
            Within.of(Spec.PIXEL_CLOCK, "pixel clock", "Outside it the panel may not lock.")
                    .where(side -> side.bus() != Bus.EDP)),
    FRAME_RATE(
            LINK,
            betweenPanels(
                    Within.of(Spec.FRAME_RATE, "frame rate", "At another rate the picture may flicker or be absent."))),
    SIGNAL_SWING(
            LINK,
            betweenPanels(Within.of(Spec.DIFFERENTIAL_VOLTAGE, "differential swing", "Outside it bits may be lost.")
                    .where(side -> side.bus() != Bus.RGB))),
    INITIALISATION(LINK, LinkChecks::initialisation),
    EDID_IDENTITY(LINK, LinkChecks::edidIdentity),

    LOGIC_VOLTAGE(POWER, new Supply(Wire.VDD, Spec.LOGIC_VOLTAGE, "logic supply", true)),
    BACKLIGHT_VOLTAGE(POWER, new Supply(Wire.VLED, Spec.BACKLIGHT_VOLTAGE, "backlight supply", true)),
    OTHER_RAIL_VOLTAGE(POWER, Supply.lesserRails()),
    LOGIC_CURRENT(
            POWER,
            new AtMost(
                    Spec.LOGIC_CURRENT,
                    Loads::logicMilliamperes,
                    "logic current",
                    "The rail may sag.",
                    "The logic rail must supply %s.")),
    INRUSH_CURRENT(
            POWER,
            AtMost.of(
                    Spec.INRUSH_CURRENT,
                    "inrush current",
                    "A fuse or load switch may trip.",
                    "The logic rail must stand an inrush of %s.")),
    SUPPLY_RIPPLE(POWER, Within.ceiling(Spec.RIPPLE, "supply ripple", "More may show in the picture.")),
    BACKLIGHT_DRIVE(POWER, BacklightChecks::drive),
    BACKLIGHT_POWER(
            POWER,
            with(
                    Wire.VLED,
                    new AtMost(
                            Spec.BACKLIGHT_POWER,
                            Loads::backlightWatts,
                            "backlight power",
                            "The rail may sag, or its fuse blow.",
                            "The backlight rail must supply %s."))),
    LED_VOLTAGE(POWER, onBareStrings(BacklightChecks::stringVoltage)),
    LED_CURRENT(POWER, onBareStrings(BacklightChecks::stringCurrent)),

    DIMMING_METHOD(BACKLIGHT_CONTROL, BacklightChecks::dimming),
    PWM_FREQUENCY(
            BACKLIGHT_CONTROL,
            with(
                    Wire.BL_PWM,
                    Within.vital(
                            Spec.PWM_FREQUENCY,
                            "PWM frequency",
                            "Outside it the backlight may flicker or stay dark."))),
    PWM_DUTY(
            BACKLIGHT_CONTROL,
            with(Wire.BL_PWM, Within.of(Spec.PWM_DUTY, "PWM duty", "Below it the backlight may flicker or go out."))),
    PWM_LEVELS(BACKLIGHT_CONTROL, with(Wire.BL_PWM, levels("PWM", Spec.PWM_HIGH, Spec.PWM_LOW))),
    ENABLE_LEVELS(BACKLIGHT_CONTROL, with(Wire.BL_EN, levels("enable", Spec.ENABLE_HIGH, Spec.ENABLE_LOW))),

    SEQUENCE_DELAY(SEQUENCE, new SequenceCheck()),

    OUTLINE_LARGER(FIT, FitChecks.noLarger()),
    OUTLINE_SMALLER(FIT, betweenPanels(FitChecks.noSmaller())),
    THICKNESS(FIT, FitChecks.noThicker()),
    ACTIVE_AREA(
            FIT,
            new SameSize(
                    Spec.ACTIVE_WIDTH,
                    Spec.ACTIVE_HEIGHT,
                    Replacement.ACTIVE_AREA_SLACK,
                    false,
                    "active area",
                    "The window must suit a picture of %s.")),
    MOUNTING(FIT, betweenPanels(new SameWords(Spec.MOUNTING, "mounting", Verdict.CONDITIONAL))),
    CONNECTOR_POSITION(
            FIT, betweenPanels(new SameWords(Spec.CONNECTOR_POSITION, "connector position", Verdict.CONDITIONAL))),
    WEIGHT(FIT, NoWorse.in(Spec.WEIGHT)),

    OPERATING_TEMPERATURE(
            ENVIRONMENT,
            Within.of(
                    Spec.OPERATING_TEMPERATURE,
                    "operating temperature",
                    "Outside it the panel is not warranted to work.")),
    STORAGE_TEMPERATURE(
            ENVIRONMENT,
            Within.of(Spec.STORAGE_TEMPERATURE, "storage temperature", "Outside it the panel may be harmed.")),
    HUMIDITY(
            ENVIRONMENT,
            betweenPanels(Within.of(
                    Spec.OPERATING_HUMIDITY, "operating humidity", "Outside it the panel is not warranted to work."))),
    LED_LIFE(ENVIRONMENT, NoWorse.in(Spec.LED_LIFE)),
    RUGGEDNESS(ENVIRONMENT, NoWorse.in(Spec.VIBRATION, Spec.SHOCK)),

    LUMINANCE(OPTICAL, NoWorse.in(Spec.LUMINANCE)),
    CONTRAST(OPTICAL, NoWorse.in(Spec.CONTRAST)),
    RESPONSE_TIME(OPTICAL, NoWorse.in(Spec.RESPONSE_TIME)),
    VIEWING_ANGLE(OPTICAL, NoWorse.in(Spec.VIEW_LEFT, Spec.VIEW_RIGHT, Spec.VIEW_UP, Spec.VIEW_DOWN)),
    COLOUR(OPTICAL, NoWorse.in(Spec.NTSC, Spec.COLOR_DEPTH)),
    SURFACE(OPTICAL, betweenPanels(new SameWords(Spec.SURFACE, "surface", Verdict.DROP_IN)));

    private final Aspect aspect;

    @SuppressWarnings("ImmutableEnumChecker") // Checks hold no state.
    private final Check check;

    Rule(Aspect aspect, Check check) {
        this.aspect = aspect;
        this.check = check;
    }

    public Aspect aspect() {
        return aspect;
    }

    Report apply(Swap swap) {
        var report = new Report();
        check.run(swap, report);
        return report;
    }

    List<Threshold> thresholds() {
        return check.thresholds();
    }

    private static Check on(Bus bus, Check check) {
        return check.where(side -> side.bus() == bus);
    }

    private static Check with(Wire wire, Check check) {
        return check.where(side -> side.has(wire));
    }

    private static Check onBareStrings(Check check) {
        return check.where(BacklightChecks::hasBareStrings);
    }

    /** For what a host profile has no field for. */
    private static Check betweenPanels(Check check) {
        return check.where(side -> !side.isHost());
    }

    private static Check levels(String input, Spec high, Spec low) {
        return Check.all(
                Within.of(
                        high,
                        input + " high level",
                        "A lower one is not seen, and a higher one overstresses the input."),
                Within.ceiling(low, input + " low level", "A higher one may not count as low."));
    }
}
