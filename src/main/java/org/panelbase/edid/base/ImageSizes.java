package org.panelbase.edid.base;

import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.block.BlockKind;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.Region;

/** Reconciles the screen size, given in centimetres, with the timings' image sizes in millimetres. */
final class ImageSizes {
    /** Makers round to centimetres in either direction. */
    private static final int ROUNDING_MM = 9;

    private final Region edid;
    private final DisplayFacts facts;
    private final @Nullable ImageSize screen;

    ImageSizes(Region edid, DisplayFacts facts) {
        this.edid = edid;
        this.facts = facts;
        screen = BaseBlock.screenSize(edid);
    }

    @Nullable
    ImageSize best() {
        for (DetailedTiming timing : facts.timings()) {
            ImageSize size = timing.size();
            if (size != null && (screen == null || fits(size, screen))) {
                return size;
            }
        }
        return facts.statedSize() != null ? facts.statedSize() : screen;
    }

    /** One finding is enough: a display that gets this wrong usually does so in each timing. */
    void check() {
        ImageSize stated = facts.statedSize();
        if (stated != null
                && screen != null
                && (Math.abs(stated.widthMm() - screen.widthMm()) > ROUNDING_MM
                        || Math.abs(stated.heightMm() - screen.heightMm()) > ROUNDING_MM)) {
            edid.at(21, 2)
                    .flag(
                            EdidCheck.SIZE_MISMATCH,
                            "DisplayID gives an image of " + stated.describe() + " on a screen of " + screen.describe()
                                    + ".");
            return;
        }
        for (DetailedTiming timing : facts.timings()) {
            String conflict = isInDisplayId(timing) ? null : conflictOf(timing);
            if (conflict != null) {
                edid.at(timing.offset() + 12, 3)
                        .flag(EdidCheck.SIZE_MISMATCH, "The timing " + timing.describe() + " gives " + conflict + ".");
                return;
            }
        }
    }

    /** DisplayID's timings have no room for a size. */
    private boolean isInDisplayId(DetailedTiming timing) {
        int blockStart = timing.offset() / Edid.BLOCK_SIZE * Edid.BLOCK_SIZE;
        return blockStart > 0 && BlockKind.of(edid.u8(blockStart)) == BlockKind.DISPLAY_ID;
    }

    private @Nullable String conflictOf(DetailedTiming timing) {
        ImageSize size = timing.size();
        if (screen == null) {
            return size == null || facts.statedSize() != null
                    ? null
                    : "an image of " + size.describe() + ", but the screen has no size";
        }
        if (size == null) {
            return "no image size, though the screen is " + screen.describe();
        }
        return fits(size, screen) ? null : "an image of " + size.describe() + " on a screen of " + screen.describe();
    }

    /** An image of another shape fills the screen in one direction only. */
    private static boolean fits(ImageSize image, ImageSize screen) {
        int wider = image.widthMm() - screen.widthMm();
        int taller = image.heightMm() - screen.heightMm();
        return Math.abs(Math.max(wider, taller)) <= ROUNDING_MM;
    }
}
