package org.panelbase.datasheet.pins;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.pinout.Connector;
import org.panelbase.pinout.PinKind;

/** Tells the kind of a pin whose symbol is unknown from the rest of its row. Its signal stays unknown. */
final class PinKinds {
    private static final Pattern SUPPLY_SYMBOL =
            Pattern.compile("(?i)[ad]?v[a-z]{1,5}\\d{0,2}[+-]?|.*(?:vdd|vcc|pwr|power).*");
    private static final Pattern SUPPLY = Pattern.compile("power|suppl[ye]|volt|电源|電源|电压|供电");
    private static final Pattern VOLTS = Pattern.compile("\\d ?v\\b");
    private static final Pattern SWITCHES = Pattern.compile(
            "select|enable|control|reset|\\bmode\\b|pwm|detect|on ?[/-] ?off|power[ -]?(?:down|sav|good)|dimm|bright|shut ?down"
                    + "|使能|控制|选择|复位");
    private static final Pattern CARRIES = Pattern.compile(
            "signal|(?:in|out)put pin|data|clock|sync|differential|\\blane|serial|interrupt|tearing|polarity|scan"
                    + "|\\bid\\b|identif|touch|信号|数据|时钟");
    private static final Pattern GROUND = Pattern.compile("(?:电源|系统|数字|模拟|接)?地线?");
    private static final Pattern OPEN = Pattern.compile("空脚|悬空|不接|未连接");
    private static final Pattern LIGHT = Pattern.compile("\\bled|back ?-?light|\\bb/?lu?\\b|背光");
    private static final Pattern LOGIC = Pattern.compile("logic|digital|\\bi/?o\\b|interface|逻辑|数字");
    private static final Pattern UNCLEAR = Pattern.compile("ground|gnd|open|connect|float");
    private static final Pattern LINE = Pattern.compile("i|o|i ?/ ?o|io|in|out|input|output");
    private static final Pattern LOGIC_RAIL = Pattern.compile("(?i)(?:lcd_?)?v(?:dd|cc)_?(?:in|[123][.v]?\\d?v?)");
    private static final Pattern OTHER_RAIL = Pattern.compile("(?i)v(?:com|g[hl])|av(?:dd|ee)");
    private static final Pattern SIGNAL_SYMBOL = Pattern.compile(
            "(?i)(?:\\d|[dc]|cl|ck)_?[-+pnm]$|[pn]\\d$|^r\\w{1,6}[-+]$|cl?k|dat|s(?:cl|da|el|tb|tv)|cs|rst|pwm|(?:\\b|_)en(?:able|\\d|\\b)");

    private PinKinds() {}

    /** Null where the row does not tell. */
    static @Nullable PinKind of(PrintedPin pin, Connector.Role role, boolean bareLeds) {
        String words = Printed.words(pin.description());
        if (GROUND.matcher(words).matches()) {
            return PinKind.GROUND;
        }
        if (OPEN.matcher(words).matches()) {
            return PinKind.NC;
        }
        if (SWITCHES.matcher(words).find()) {
            return PinKind.SIGNAL;
        }
        boolean namedSo = SUPPLY_SYMBOL.matcher(pin.symbol()).matches();
        boolean saysSupply =
                SUPPLY.matcher(words).find() || VOLTS.matcher(words).find();
        if (CARRIES.matcher(words).find() && !(namedSo && saysSupply)) {
            return PinKind.SIGNAL;
        }
        if (!namedSo
                && LINE.matcher(pin.direction()).matches()
                && !SUPPLY.matcher(words).find()) {
            return PinKind.SIGNAL;
        }
        if (UNCLEAR.matcher(words).find() && !(namedSo && saysSupply)) {
            return null;
        }
        boolean lights =
                role == Connector.Role.BACKLIGHT || LIGHT.matcher(words).find();
        if (saysSupply) {
            return lights ? (bareLeds ? PinKind.LED_STRING : PinKind.BACKLIGHT_POWER) : supply(pin, words);
        }
        if (namedSo || lights) {
            return !lights
                            && (pin.direction().startsWith("p")
                                    || OTHER_RAIL.matcher(pin.symbol()).lookingAt())
                    ? supply(pin, words)
                    : null;
        }
        return words.length() > 1 || SIGNAL_SYMBOL.matcher(pin.symbol()).find() ? PinKind.SIGNAL : null;
    }

    private static PinKind supply(PrintedPin pin, String words) {
        boolean logic =
                LOGIC.matcher(words).find() || LOGIC_RAIL.matcher(pin.symbol()).matches();
        return logic && !words.contains("analog") ? PinKind.LOGIC_POWER : PinKind.OTHER_POWER;
    }
}
