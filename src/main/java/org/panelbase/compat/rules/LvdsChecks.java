package org.panelbase.compat.rules;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Side;
import org.panelbase.compat.Verdict;
import org.panelbase.panel.PanelNames;
import org.panelbase.pinout.Wire;
import org.panelbase.spec.Spec;

/** LVDS negotiates nothing, so channels, width and bit order must be right as they are. */
final class LvdsChecks {
    private static final int PAIRS_FOR_18_BITS = 3;
    private static final String SELECTABLE = "selectable";

    private LvdsChecks() {}

    static void channels(Swap swap, Report report) {
        int from = swap.system().channels();
        int to = swap.candidate().channels();
        report.compared(Spec.CHANNELS);
        if (from > 0 && to > 0 && from != to) {
            String message = "The system sends %s, but the candidate takes %s. The picture is garbled or absent."
                    .formatted(channelCount(from), channelCount(to));
            report.add(Remark.of(Verdict.INCOMPATIBLE, message)
                    .values(channelCount(from), channelCount(to))
                    .remedy("Needs a source and a cable for " + channelCount(to) + "."));
        }
    }

    static void depth(Swap swap, Report report) {
        int from = pairs(swap.system());
        int to = pairs(swap.candidate());
        if (from == 0 || to == 0 || from == to) {
            return;
        }
        String facts = "The system sends %s, but the candidate takes %s.".formatted(bits(from), bits(to));
        String mapping = mapping(swap.system());
        Remark remark;
        if (to > from) {
            remark = Remark.of(Verdict.INCOMPATIBLE, facts + " A data pair stays without a signal.");
        } else if ("VESA".equals(mapping)) {
            remark = Remark.of(
                    Verdict.INCOMPATIBLE, facts + " In the VESA mapping the pair that is lost carries the top bits.");
        } else {
            remark = Remark.of(
                    mapping == null ? Verdict.UNKNOWN : Verdict.CONDITIONAL,
                    facts + " The colours are right only in the JEIDA mapping.");
        }
        report.add(remark.values(bits(from), bits(to)).remedy("Needs a source that is set to " + bits(to) + "."));
    }

    /** With three pairs there is only one mapping. */
    static void bitOrder(Swap swap, Report report) {
        if (!swap.both(side -> pairs(side) > PAIRS_FOR_18_BITS)) {
            return;
        }
        String from = mapping(swap.system());
        String to = mapping(swap.candidate());
        if (from == null || to == null) {
            report.unknown("The LVDS data mapping (VESA or JEIDA) is not stated for "
                    + swap.lacking(side -> mapping(side) != null) + ".");
            return;
        }
        report.compared(Spec.LVDS_MAPPING);
        boolean strap = from.equals(SELECTABLE) || to.equals(SELECTABLE);
        if (!from.equals(to)) {
            String message =
                    "The data mapping is %s for %s and %s for the candidate. In the wrong one the colours are scrambled."
                            .formatted(from, swap.systemName(), to);
            report.add(Remark.of(strap ? Verdict.CONDITIONAL : Verdict.INCOMPATIBLE, message)
                    .values(from, to)
                    .remedy(
                            to.equals(SELECTABLE)
                                    ? "Strap the candidate to " + from + "."
                                    : "Set the source to " + to + "."));
        } else if (strap && !strapWords(swap.system()).equals(strapWords(swap.candidate()))) {
            report.add(Remark.of(
                            Verdict.CONDITIONAL,
                            "Both select their mapping by a pin, which their tables describe in other words. The same level may select the other mapping.")
                    .remedy("Confirm that the same level selects the same mapping on both."));
        } else if (strap) {
            report.unchecked("Both select their mapping by a pin; which level selects which is not recorded.");
        }
    }

    private static @Nullable String mapping(Side side) {
        return side.spec(Spec.LVDS_MAPPING).text();
    }

    private static List<String> strapWords(Side side) {
        return side.wirings().stream()
                .flatMap(wiring -> wiring.carrying(Wire.LVDS_FORMAT.signal()).stream())
                .map(contact -> PanelNames.searchKey(
                        Objects.requireNonNullElse(contact.pin().description(), "")))
                .toList();
    }

    private static int pairs(Side side) {
        return side.videoPins().lanesPerChannel();
    }

    private static String bits(int pairs) {
        return 6 * pairs + "-bit data on " + pairs + " pairs";
    }

    private static String channelCount(int channels) {
        return channels == 1 ? "1 LVDS channel" : channels + " LVDS channels";
    }
}
