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
import static org.panelbase.compat.rules.Within.Weight.LOOSE;
import static org.panelbase.compat.rules.Within.Weight.NOTE;
import static org.panelbase.compat.rules.Within.Weight.ORDINARY;
import static org.panelbase.compat.rules.Within.Weight.VITAL;

import java.util.List;
import org.panelbase.compat.Answer;
import org.panelbase.compat.Aspect;
import org.panelbase.compat.Loads;
import org.panelbase.compat.electrical.RailSpec;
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
    CONNECTOR_CONTACT_SIDE(CONNECTOR, ConnectorChecks::contactSide),
    CONNECTOR_PIN_ONE(CONNECTOR, ConnectorChecks::pinOne),

    PIN_TABLE_INCOMPLETE(PINS, PinTableChecks::complete),
    PIN_UNRECOGNISED(PINS, PinTableChecks::recognised),
    PINS_MIRRORED(PINS, PinTableChecks::mirrored),
    SUPPLY_ON_GROUND(PINS, PinsThat.damage(PinOutcome.SUPPLY_ON_GROUND, "That shorts the supply.")),
    SUPPLY_ON_SIGNAL(PINS, PinsThat.damage(PinOutcome.SUPPLY_ON_SIGNAL, "The supply can destroy that input.")),
    SUPPLY_ON_OTHER_RAIL(
            PINS,
            Check.all(
                    PinsThat.damage(
                            PinOutcome.SUPPLY_ON_OTHER_RAIL, "Nothing shows that this rail stands this supply."),
                    RailChecks::crossed)),
    SUPPLY_ON_RESERVED(
            PINS,
            PinsThat.damage(
                    PinOutcome.SUPPLY_ON_RESERVED,
                    "A reserved pin may be wired inside the panel, and is not rated for a supply.")),
    SUPPLY_FED_BACK(
            PINS, PinsThat.damage(PinOutcome.BACKFED, "The panel joins that to a supply that is fed on another pin.")),
    SUPPLY_ON_OPEN_PIN(
            PINS,
            PinsThat.risk(
                    PinOutcome.SUPPLY_ON_OPEN,
                    "That is safe only if nothing is wired to it.",
                    "Confirm that it is open inside the panel, or take it out of the cable.")),
    SUPPLY_PIN_UNFED(
            PINS,
            PinsThat.risk(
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

    STRAP_SENSE(PINS, StrapChecks::sense),

    INTERFACE_TYPE(LINK, LinkChecks.sameInterface()),
    LANE_COUNT(LINK, LinkChecks::lanes),
    LINK_RATE(
            LINK,
            Check.all(
                    on(Bus.EDP, RateChecks.edp()),
                    on(Bus.DSI, RateChecks::fixedRate),
                    on(Bus.VBO, RateChecks::fixedRate))),
    COMPRESSION(LINK, RateChecks::compression),
    LVDS_CHANNELS(LINK, on(Bus.LVDS, LvdsChecks::channels)),
    LVDS_DEPTH(LINK, on(Bus.LVDS, LvdsChecks::depth)),
    LVDS_MAPPING(LINK, on(Bus.LVDS, LvdsChecks::bitOrder)),
    RESOLUTION(LINK, LinkChecks.resolution()),
    PIXEL_CLOCK(LINK, withFixedTiming(VideoTimingChecks.pixelClock())),
    FRAME_RATE(
            LINK,
            betweenPanels(Check.all(
                    withFixedTiming(new Within(
                            Spec.FRAME_RATE,
                            "frame rate",
                            "At another rate the picture may flicker or be absent.",
                            ORDINARY)),
                    on(Bus.EDP, NoWorse.in(Spec.FRAME_RATE))))),
    SYNC_MODE(LINK, withFixedTiming(VideoTimingChecks::syncMode)),
    BLANKING(LINK, betweenPanels(withFixedTiming(VideoTimingChecks::blanking))),
    SIGNAL_SWING(
            LINK,
            betweenPanels(Check.all(
                    new Within(Spec.DIFFERENTIAL_VOLTAGE, "differential swing", "Outside it bits may be lost.", LOOSE)
                            .where(side -> side.bus() != Bus.RGB),
                    on(
                            Bus.LVDS,
                            new Within(
                                    Spec.COMMON_MODE_VOLTAGE,
                                    "common-mode voltage",
                                    "Outside it bits may be lost.",
                                    LOOSE)),
                    on(
                            Bus.EDP,
                            new Within(
                                    Spec.AUX_DIFFERENTIAL_VOLTAGE, "AUX swing", "Outside it bits may be lost.", LOOSE)),
                    on(
                            Bus.EDP,
                            new Within(
                                    Spec.HPD_VOLTAGE,
                                    "HPD level",
                                    "The system may not see the panel, or not stand its level.",
                                    LOOSE))))),
    INITIALISATION(LINK, LinkChecks::initialisation),
    EDID_IDENTITY(LINK, LinkChecks::edidIdentity),

    TOUCH_CONTROLLER(LINK, new TouchCheck()),

    LOGIC_VOLTAGE(POWER, RailChecks.main(RailSpec.LOGIC)),
    BACKLIGHT_VOLTAGE(POWER, RailChecks.main(RailSpec.BACKLIGHT)),
    OTHER_RAIL_VOLTAGE(POWER, RailChecks::lesser),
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
    SUPPLY_RIPPLE(POWER, NoWorse.in(Spec.RIPPLE)),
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
    TOTAL_POWER(
            POWER,
            whereItsPartsAreUnknown(new AtMost(
                    Spec.TOTAL_POWER,
                    Loads::totalWatts,
                    "total power",
                    "A rail may sag, or its fuse blow.",
                    "The system must supply %s in all."))),
    LED_VOLTAGE(POWER, onBareStrings(LedChecks.voltage())),
    LED_CURRENT(POWER, onBareStrings(LedChecks::current)),

    DIMMING_METHOD(BACKLIGHT_CONTROL, BacklightChecks::dimming),
    PWM_FREQUENCY(
            BACKLIGHT_CONTROL,
            new Within(Spec.PWM_FREQUENCY, "PWM frequency", "Outside it the backlight may flicker or stay dark.", VITAL)
                    .where(BacklightChecks::dimsByPwm)),
    PWM_DUTY(
            BACKLIGHT_CONTROL,
            new Within(Spec.PWM_DUTY, "PWM duty", "Below it the backlight may flicker or go out.", ORDINARY)
                    .where(BacklightChecks::dimsByPwm)),
    PWM_LEVELS(
            BACKLIGHT_CONTROL,
            new InputLevels("PWM", Spec.PWM_HIGH, Spec.PWM_LOW, List.of(Wire.BL_PWM, Wire.BL_DIM, Wire.BL_ADIM))
                    .where(BacklightChecks::hasDimmingInput)),
    ENABLE_LEVELS(
            BACKLIGHT_CONTROL,
            with(Wire.BL_EN, new InputLevels("enable", Spec.ENABLE_HIGH, Spec.ENABLE_LOW, List.of(Wire.BL_EN)))),

    SEQUENCE_DELAY(SEQUENCE, new SequenceCheck()),

    SIZE_CLASS(FIT, SizeChecks.sizeClass()),
    OUTLINE_LARGER(FIT, FitChecks.noLarger()),
    OUTLINE_SMALLER(FIT, betweenPanels(FitChecks.noSmaller())),
    THICKNESS(FIT, FitChecks.noThicker()),
    ACTIVE_AREA(FIT, SizeChecks.activeArea()),
    MOUNTING(FIT, betweenPanels(new SameWords(Spec.MOUNTING, "mounting", Answer.CHECK))),
    CONNECTOR_POSITION(FIT, betweenPanels(new SameWords(Spec.CONNECTOR_POSITION, "connector position", Answer.CHECK))),
    WEIGHT(FIT, NoWorse.in(Spec.WEIGHT)),

    OPERATING_TEMPERATURE(
            ENVIRONMENT,
            new Within(
                    Spec.OPERATING_TEMPERATURE,
                    "operating temperature",
                    "Outside it the panel is not warranted.",
                    ORDINARY)),
    STORAGE_TEMPERATURE(
            ENVIRONMENT,
            new Within(
                    Spec.STORAGE_TEMPERATURE, "storage temperature", "Outside it the panel is not warranted.", NOTE)),
    HUMIDITY(
            ENVIRONMENT,
            betweenPanels(Check.all(
                    new Within(
                            Spec.OPERATING_HUMIDITY,
                            "operating humidity",
                            "Outside it the panel is not warranted.",
                            NOTE),
                    new Within(
                            Spec.STORAGE_HUMIDITY,
                            "storage humidity",
                            "Outside it the panel is not warranted.",
                            NOTE)))),
    LED_LIFE(ENVIRONMENT, NoWorse.in(Spec.LED_LIFE)),
    RUGGEDNESS(ENVIRONMENT, NoWorse.in(Spec.VIBRATION, Spec.SHOCK)),

    LUMINANCE(OPTICAL, NoWorse.in(Spec.LUMINANCE)),
    CONTRAST(OPTICAL, NoWorse.in(Spec.CONTRAST)),
    RESPONSE_TIME(OPTICAL, NoWorse.in(Spec.RESPONSE_TIME)),
    VIEWING_ANGLE(OPTICAL, NoWorse.in(Spec.VIEW_LEFT, Spec.VIEW_RIGHT, Spec.VIEW_UP, Spec.VIEW_DOWN)),
    COLOUR(OPTICAL, NoWorse.in(Spec.NTSC, Spec.COLOR_DEPTH)),
    SURFACE(OPTICAL, betweenPanels(new SameWords(Spec.SURFACE, "surface", Answer.YES)));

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

    /** An eDP source takes its timing from the panel's EDID. */
    private static Check withFixedTiming(Check check) {
        return check.where(side -> side.bus() != Bus.EDP);
    }

    /** The logic's and the backlight's own figures say more, where both sides have them. */
    private static Check whereItsPartsAreUnknown(Check check) {
        return (swap, report) -> {
            if (!swap.both(side -> !Double.isNaN(Loads.logicMilliamperes(side) + Loads.backlightWatts(side)))) {
                check.run(swap, report);
            }
        };
    }
}
