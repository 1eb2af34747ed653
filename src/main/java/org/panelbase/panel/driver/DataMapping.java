package org.panelbase.panel.driver;

import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.VideoLink;
import org.panelbase.spec.Spec;

/**
 * The LVDS data mapping by its name in a device tree. It follows from the data pairs, since a 6-bit glass may take four.
 *
 * @param name null if the record does not settle it
 * @param reason why it is this one, or how to find out
 */
record DataMapping(@Nullable String name, String reason) {
    private static final int BITS_ON_FOUR_PAIRS = 8;

    static DataMapping of(VideoLink link) {
        String order = Objects.requireNonNullElse(
                        link.panel().spec(Spec.LVDS_MAPPING).text(), "")
                .toLowerCase(Locale.ROOT);
        boolean fixed = order.equals("vesa") || order.equals("jeida");
        boolean eightBits = link.panel().figure(Spec.COLOR_DEPTH).orElse(0.0) == BITS_ON_FOUR_PAIRS;
        int pairs = link.pairsPerChannel();
        if (pairs == 3) {
            return new DataMapping("jeida-18", "Three data pairs a channel have only this mapping.");
        }
        if (pairs == 4 && fixed) {
            return new DataMapping(order + "-24", "Four data pairs a channel, in the datasheet's bit order.");
        }
        if (pairs == 0 && fixed && eightBits) {
            return new DataMapping(
                    order + "-24", "The datasheet's bit order. Eight bits a colour take four data pairs.");
        }
        if (pairs == 4) {
            return new DataMapping(
                    null,
                    order.equals("selectable")
                            ? "It is vesa-24 or jeida-24, as the board straps the panel's select pin."
                            : "It is vesa-24 if the fourth data pair carries the top bits, else jeida-24.");
        }
        return new DataMapping(
                null,
                pairs == 0
                        ? "Count a channel's data pairs: three are jeida-18, four are vesa-24 or jeida-24."
                        : "Linux 6.12 has no mapping for five data pairs a channel.");
    }
}
