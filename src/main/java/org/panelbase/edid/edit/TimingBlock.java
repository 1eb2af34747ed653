package org.panelbase.edid.edit;

import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;

/** One block of an EDID, whose detailed timings are changed in place. A method that returns false has changed nothing. */
interface TimingBlock {
    /** False if there is no room, or if this block's form of timing cannot express it. */
    boolean append(DetailedTiming timing);

    /** False if the old one's form cannot express the new one. */
    boolean overwrite(DetailedTiming old, DetailedTiming timing);

    /** False if it stands in a form that is not edited. What follows it moves up. */
    boolean remove(DetailedTiming timing);

    /** Where a decoded timing starts in its block. */
    static int positionOf(DetailedTiming timing) {
        return timing.offset() % Edid.BLOCK_SIZE;
    }
}
