package org.panelbase.panel.driver;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.panel.Panel;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.BadInput;

/** One direction of a timing table as porches and a sync. What the table leaves open is chosen, and said. */
final class TableAxis {
    /** The rows of one direction. */
    record Rows(String name, Spec pixels, Spec total, Spec blanking, Spec frontPorch, Spec sync, Spec backPorch) {
        static final Rows HORIZONTAL = new Rows(
                "horizontal",
                Spec.PIXELS_HORIZONTAL,
                Spec.H_TOTAL,
                Spec.H_BLANKING,
                Spec.H_FRONT_PORCH,
                Spec.H_SYNC,
                Spec.H_BACK_PORCH);
        static final Rows VERTICAL = new Rows(
                "vertical",
                Spec.PIXELS_VERTICAL,
                Spec.V_TOTAL,
                Spec.V_BLANKING,
                Spec.V_FRONT_PORCH,
                Spec.V_SYNC,
                Spec.V_BACK_PORCH);
    }

    static final int ABSENT = -1;

    private static final int MAX_FIGURE = 20_000;

    /** The most that is chosen for a porch or a sync, as in CVT's reduced blanking. */
    private static final int USUAL_LINES_OF_FRONT_PORCH = 3;

    private static final int USUAL_LINES_OF_SYNC = 5;

    private final Panel panel;
    private final Rows rows;
    private final int scale;
    private final int front;
    private final int sync;
    private final int back;
    private final List<String> choices = new ArrayList<>();
    private final Axis axis;

    /**
     * Refuses a table that gives no blanking.
     *
     * @param scale the pixels that the table counts as one
     */
    TableAxis(Panel panel, Rows rows, int scale) {
        this.panel = panel;
        this.rows = rows;
        this.scale = scale;
        front = typical(panel, rows.frontPorch());
        sync = typical(panel, rows.sync());
        back = typical(panel, rows.backPorch());
        int active = typical(panel, rows.pixels());
        if (active <= 0) {
            throw BadInput.invalid("The record has no resolution.");
        }
        axis = split(active, blanking(active / scale));
    }

    /** {@link #ABSENT} if it is not printed, or beyond reason. Equal limits count as printed. */
    static int typical(Panel panel, Spec spec) {
        SpecValue value = panel.spec(spec);
        return whole(value.typ() == null && Decimals.same(value.min(), value.max()) ? value.min() : value.typ());
    }

    Axis axis() {
        return axis;
    }

    /** Empty if every figure is the table's own. */
    List<String> choices() {
        return choices;
    }

    private int blanking(int active) {
        int total = typical(panel, rows.total());
        int blanking = total > 0 ? total - active : typical(panel, rows.blanking());
        if (total <= 0 && blanking <= 0) {
            blanking = front >= 0 && sync > 0 && back >= 0 ? front + sync + back : fromLimits(active);
        }
        if (blanking < 3) {
            throw BadInput.invalid(
                    "The " + rows.name() + " total of " + (active + blanking) + " leaves no blanking for " + active
                            + " that are active. Check the record against its datasheet.");
        }
        return blanking;
    }

    private int fromLimits(int active) {
        int total = middle(panel.spec(rows.total()));
        int blanking = total > 0 ? total - active : middle(panel.spec(rows.blanking()));
        if (total <= 0 && blanking <= 0) {
            throw BadInput.invalid("The record gives no " + rows.name() + " total, blanking or porches.");
        }
        choices.add("No typical " + rows.name() + " total is printed, so it is " + scale * (active + blanking)
                + ", within the printed limits.");
        return blanking;
    }

    private Axis split(int active, int blanking) {
        // Many sheets count the sync as part of the back porch.
        boolean addsUp = blanking == front + sync + back || (blanking == front + back && back >= sync);
        if (front >= 0 && sync > 0 && back >= 0 && addsUp) {
            return scaled(active, blanking, front, sync);
        }
        int chosenFront = frontPorchOf(blanking);
        int chosenSync = syncOf(blanking - chosenFront);
        Axis chosen = scaled(active, blanking, chosenFront, chosenSync);
        String cause = front < 0 && sync < 0 && back < 0
                ? "are not printed"
                : front < 0 || sync < 0 || back < 0 ? "are printed only in part" : "do not add up to the total";
        choices.add("The " + rows.name() + " porches " + cause + ", so the blanking of " + chosen.blanking()
                + " is split into front porch " + chosen.frontPorch() + ", sync " + chosen.sync() + " and back porch "
                + chosen.backPorch() + ".");
        return chosen;
    }

    /** A printed back porch comes before all else, since a panel that counts from the sync places the picture by it. */
    private int frontPorchOf(int blanking) {
        boolean frontFits = front > 0 && front <= blanking - 2;
        if (back >= 2 && back < blanking) {
            if (frontFits && front + back <= blanking) {
                return front;
            }
            return sync > 0 && sync + back < blanking && front < 0 ? blanking - sync - back : blanking - back;
        }
        if (frontFits) {
            return front;
        }
        int share = isHorizontal() ? blanking * 3 / 10 : Math.min(USUAL_LINES_OF_FRONT_PORCH, blanking / 4);
        return Math.max(1, sync > 0 && sync <= blanking - 2 ? Math.min(share, blanking - sync - 1) : share);
    }

    /** Of what follows the front porch, which is at least 2. */
    private int syncOf(int rest) {
        if (back > 0 && back < rest && sync < 0) {
            return rest - back;
        }
        if (sync > 0 && sync < rest) {
            return sync;
        }
        SpecValue limits = panel.spec(rows.sync());
        int share = isHorizontal() ? rest * 2 / 7 : Math.min(USUAL_LINES_OF_SYNC, rest / 3);
        int most = limits.max() == null ? rest - 1 : Math.min(rest - 1, whole(limits.max()));
        return Math.max(1, Math.min(most, Math.max(share, whole(limits.min()))));
    }

    private Axis scaled(int active, int blanking, int frontPorch, int syncLength) {
        return new Axis(active, scale * blanking, scale * frontPorch, scale * syncLength, false);
    }

    private boolean isHorizontal() {
        return rows.equals(Rows.HORIZONTAL);
    }

    private static int middle(SpecValue value) {
        return value.hasNumber() ? (whole(value.lowest()) + whole(value.highest())) / 2 : ABSENT;
    }

    private static int whole(@Nullable BigDecimal value) {
        return value == null || value.signum() < 0 || value.doubleValue() > MAX_FIGURE ? ABSENT : value.intValue();
    }
}
