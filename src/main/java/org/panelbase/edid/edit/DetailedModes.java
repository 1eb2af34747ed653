package org.panelbase.edid.edit;

import java.util.List;
import java.util.Optional;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.text.BadInput;

/**
 * Adds, drops, retimes and prefers detailed timings. An EDID may list one timing in several blocks, and each change
 * applies to all of those.
 */
final class DetailedModes {
    private static final int FEATURES = 24;
    private static final int FIRST_IS_PREFERRED = 0x02;

    private final Blocks blocks;
    private final List<String> notes;

    /** What is done is said in the notes, a sentence each. */
    DetailedModes(Blocks blocks, List<String> notes) {
        this.blocks = blocks;
        this.notes = notes;
    }

    List<DetailedTiming> all() {
        return blocks.decode().summary().detailedTimings();
    }

    /** The one that a driver sets: that of the base block, unless DisplayID marks another. */
    Optional<DetailedTiming> preferred() {
        return all().stream()
                .filter(this::isMarked)
                .findFirst()
                .or(() -> all().stream().findFirst());
    }

    void add(DetailedTiming timing) {
        if (!listingsOf(timing).isEmpty()) {
            throw BadInput.invalid("The EDID lists this timing already.");
        }
        // Placing it may make a note of its own, which belongs after this one.
        int next = notes.size();
        String block = place(timing);
        notes.add(next, "Added " + timing.describe() + " to " + block + ".");
    }

    void retime(DetailedTiming old, DetailedTiming timing) {
        if (!listingsOf(timing).isEmpty()) {
            throw BadInput.invalid("The EDID lists this timing already.");
        }
        for (DetailedTiming listing : listingsOf(old)) {
            blocks.holding(listing).ifPresent(block -> block.overwrite(listing, timing));
        }
        List<DetailedTiming> left = listingsOf(old);
        if (left.stream().anyMatch(DetailedModes::isFirst)) {
            throw BadInput.invalid("The base block cannot hold " + timing.describe() + ", since "
                    + TimingBytes.beyondADescriptor(timing).orElseThrow() + ". Add the mode, and make it preferred.");
        }
        notes.add("Retimed " + old.describe() + " to " + timing.describe() + ".");
        left.forEach(listing -> removeLastListingOf(old));
        if (listingsOf(timing).isEmpty()) {
            notes.add("Its descriptor cannot hold the new figures, so it has moved to " + place(timing) + ".");
        }
    }

    void drop(DetailedTiming timing) {
        List<DetailedTiming> listings = listingsOf(timing);
        if (listings.isEmpty()) {
            return;
        }
        if (all().size() == listings.size()) {
            throw BadInput.invalid(
                    timing.describe() + " is the only detailed timing. Add another first, or retime it.");
        }
        boolean marked = listings.stream().anyMatch(this::isMarked);
        boolean inDisplayId = listings.stream().anyMatch(this::isInDisplayId);
        notes.add("Dropped " + timing.describe() + ".");
        if (isFirst(listings.get(0))) {
            DetailedTiming next = all().stream()
                    .filter(other -> !other.isSameModeAs(timing) && TimingBytes.fitsADescriptor(other))
                    .findFirst()
                    .orElseThrow(() -> BadInput.invalid("The base block must start with a timing, and can hold none of"
                            + " the others. Add a slower one first."));
            putFirst(next);
            notes.add("The base block now starts with " + next.describe() + ".");
        }
        listingsOf(timing).forEach(listing -> removeLastListingOf(timing));
        boolean markIsGone = marked && all().stream().noneMatch(this::isMarked);
        if (markIsGone || (inDisplayId && all().stream().noneMatch(this::isInDisplayId))) {
            markInDisplayId(all().get(0));
        }
    }

    void prefer(DetailedTiming timing) {
        Optional<String> obstacle = TimingBytes.beyondADescriptor(timing);
        boolean startsWithATiming = all().stream().anyMatch(DetailedModes::isFirst);
        notes.add("Made " + timing.describe() + " the preferred mode.");
        if (obstacle.isEmpty() && startsWithATiming) {
            DetailedTiming old = all().get(0);
            putFirst(timing);
            if (listingsOf(old).isEmpty()) {
                notes.add(old.describe() + " has moved to " + place(old) + ".");
            }
            if (blocks.base()[BaseBlock.REVISION] < 4) {
                blocks.base()[FEATURES] |= FIRST_IS_PREFERRED;
            }
        } else if (startsWithATiming) {
            notes.add(
                    "The base block cannot hold it, since " + obstacle.get() + ", so only DisplayID marks it. A driver"
                            + " may still start with " + all().get(0).describe() + ".");
        }
        if (obstacle.isPresent() || !startsWithATiming || all().stream().anyMatch(this::isMarked)) {
            markInDisplayId(timing);
        }
    }

    /** Changes places with the first if it is a descriptor too. Otherwise it is written over the first. */
    private void putFirst(DetailedTiming timing) {
        DetailedTiming first = all().get(0);
        if (!first.resolution().equals(timing.resolution())) {
            // CTA-861 calls the first so many descriptors native, which they no longer are.
            blocks.all(CtaExtension.class).forEach(cta -> cta.limitNativeTimings(0));
        }
        Optional<DetailedTiming> descriptor =
                listingsOf(timing).stream().filter(this::isDescriptor).findFirst();
        if (descriptor.isPresent()) {
            blocks.swap(first, descriptor.get());
        } else {
            TimingBytes.overwriteDescriptor(blocks.base(), first, timing);
        }
    }

    /** In the first block that has room. Returns that block's name. */
    private String place(DetailedTiming timing) {
        for (int number = 0; number < blocks.count(); number++) {
            if (blocks.at(number).filter(block -> block.append(timing)).isPresent()) {
                return blocks.nameOf(number);
            }
        }
        int number = blocks.count();
        DetailedTiming preferred = preferred().orElse(timing);
        boolean hadDisplayId = !blocks.all(DisplayIdExtension.class).isEmpty();
        appendToNewBlock(timing, preferred);
        if (!hadDisplayId) {
            markInDisplayId(preferred);
        }
        return "a new " + blocks.nameOf(number) + ", which old sources do not read";
    }

    /** DisplayID must mark one of its own timings as preferred, so it lists the timing too if it did not. */
    private void markInDisplayId(DetailedTiming timing) {
        boolean repeatable = TimingBytes.fitsDisplayId(timing)
                && timing.horizontal().backPorch() > 0
                && timing.vertical().backPorch() > 0;
        if (!markOnly(timing) && repeatable) {
            if (blocks.all(DisplayIdExtension.class).stream().noneMatch(block -> block.append(timing))) {
                appendToNewBlock(timing, timing);
            }
            markOnly(timing);
            notes.add("DisplayID must name a preferred mode, so it repeats " + timing.describe() + ".");
        }
    }

    private boolean markOnly(DetailedTiming preferred) {
        boolean marked = false;
        for (DetailedTiming timing : all()) {
            boolean wanted = timing.isSameModeAs(preferred);
            if (blocks.holding(timing).orElse(null) instanceof DisplayIdExtension block) {
                marked |= block.mark(timing, wanted) && wanted;
            }
        }
        return marked;
    }

    private void appendToNewBlock(DetailedTiming timing, DetailedTiming preferred) {
        if (!blocks.addDisplayId(preferred).append(timing)) {
            throw BadInput.invalid("No block has room for " + timing.describe()
                    + ", and a new one cannot hold a mode that is interlaced or lacks a porch.");
        }
    }

    /** A removal moves what follows, so the timings are read again for each. */
    private void removeLastListingOf(DetailedTiming timing) {
        List<DetailedTiming> listings = listingsOf(timing);
        DetailedTiming last = listings.get(listings.size() - 1);
        if (blocks.holding(last).filter(block -> block.remove(last)).isEmpty()) {
            throw BadInput.invalid(timing.describe() + " stands in " + blocks.nameOf(last.offset() / Edid.BLOCK_SIZE)
                    + " in a form that cannot be edited.");
        }
        int descriptors = (int) all().stream().filter(this::isDescriptor).count();
        blocks.all(CtaExtension.class).forEach(cta -> cta.limitNativeTimings(descriptors));
    }

    private List<DetailedTiming> listingsOf(DetailedTiming timing) {
        return all().stream().filter(timing::isSameModeAs).toList();
    }

    private boolean isMarked(DetailedTiming timing) {
        return blocks.holding(timing).orElse(null) instanceof DisplayIdExtension block && block.isPreferred(timing);
    }

    private boolean isInDisplayId(DetailedTiming timing) {
        return blocks.holding(timing).orElse(null) instanceof DisplayIdExtension;
    }

    private boolean isDescriptor(DetailedTiming timing) {
        TimingBlock block = blocks.holding(timing).orElse(null);
        return block instanceof BaseDescriptors || (block instanceof CtaExtension cta && cta.hasAsDescriptor(timing));
    }

    private static boolean isFirst(DetailedTiming timing) {
        return timing.offset() == BaseDescriptors.FIRST;
    }
}
