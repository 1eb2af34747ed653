package org.panelbase.pinout;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One line of a differential pair.
 *
 * @param channel counted from 1; always 1 on eDP and V-by-One
 * @param lane counted from 0, or {@link #CLOCK} or {@link #AUX}
 */
public record PairLine(Bus bus, int channel, int lane, boolean positive) {
    public static final int CLOCK = -1;
    public static final int AUX = -2;

    private static final Pattern CLOCKED_NAME = Pattern.compile("(LVDS|DSI)([1-8])_(?:D(\\d)|CLK)_([PN])");
    private static final Pattern LANE_NAME = Pattern.compile("(EDP|VBO)_(?:LANE(\\d\\d?)|AUX)_([PN])");

    static @Nullable PairLine named(String name) {
        Matcher clocked = CLOCKED_NAME.matcher(name);
        if (clocked.matches()) {
            int lane = clocked.group(3) == null ? CLOCK : Integer.parseInt(clocked.group(3));
            return new PairLine(
                    Bus.valueOf(clocked.group(1)), Integer.parseInt(clocked.group(2)), lane, name.endsWith("P"));
        }
        Matcher plain = LANE_NAME.matcher(name);
        if (plain.matches()) {
            int lane = plain.group(2) == null ? AUX : Integer.parseInt(plain.group(2));
            return new PairLine(Bus.valueOf(plain.group(1)), 1, lane, name.endsWith("P"));
        }
        return null;
    }

    /** The other line of the same pair. */
    public PairLine partner() {
        return new PairLine(bus, channel, lane, !positive);
    }

    public boolean carriesPixels() {
        return lane >= 0;
    }

    public Signal signal() {
        String pair = bus.clocked()
                ? bus.name() + channel + (lane == CLOCK ? "_CLK" : "_D" + lane)
                : bus.name() + (lane == AUX ? "_AUX" : "_LANE" + lane);
        PinFunction function = lane == AUX ? PinFunction.SIDEBAND : PinFunction.VIDEO;
        return new Signal(pair + (positive ? "_P" : "_N"), function, Need.ESSENTIAL, this);
    }
}
