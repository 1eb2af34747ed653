package org.panelbase.edid.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.VideoMode;
import org.panelbase.spec.typed.Numeral;
import org.panelbase.text.BadInput;

/**
 * A copy of an EDID with its modes changed. Bytes that no edit concerns stay as they are.
 *
 * @param notes what each edit did, a sentence each
 */
public record EditedEdid(Edid original, Edid copy, List<String> notes) {
    public static final int MAX_EDITS = 32;

    private static final int MAX_EDIT_LENGTH = 200;

    /** Real EDIDs have up to five. Each step of an edit decodes them all. */
    private static final int MAX_BLOCKS = 16;

    private static final Pattern EDIT = Pattern.compile("(?i)(add|drop|retime|prefer)[\\s:]+(.+)", Pattern.DOTALL);

    /**
     * Applies edits in order, each to the result of the one before.
     *
     * @param edits such as "add 1920x1080@75", "drop 2", "retime 1 @48" and "prefer 1920x1080@75"
     */
    public static EditedEdid of(Edid original, List<String> edits) {
        obstacle(original).ifPresent(cause -> {
            throw BadInput.invalid(cause);
        });
        if (edits.size() > MAX_EDITS) {
            throw BadInput.invalid("edit", "A copy takes at most " + MAX_EDITS + " edits.");
        }
        var blocks = new Blocks(original);
        var notes = new ArrayList<String>();
        for (String edit : edits) {
            if (edit.length() > MAX_EDIT_LENGTH) {
                throw BadInput.invalid("edit", "An edit has at most " + MAX_EDIT_LENGTH + " characters.");
            }
            try {
                apply(Numeral.plain(edit), blocks, notes);
            } catch (BadInput refusal) {
                throw BadInput.invalid("edit", "\"" + edit.strip() + "\": " + refusal.detail());
            }
        }
        return new EditedEdid(original, blocks.decode(), List.copyOf(notes));
    }

    /** Why an EDID is not edited; empty if it can be. One without a timing can be given one. */
    public static Optional<String> obstacle(Edid edid) {
        if (edid.bytes().length > MAX_BLOCKS * Edid.BLOCK_SIZE) {
            return Optional.of("An EDID of more than " + MAX_BLOCKS + " blocks is not edited.");
        }
        return edid.findings().stream()
                .filter(finding -> finding.showsDamage() && finding.code() != EdidCheck.NO_TIMING)
                .findFirst()
                .map(finding -> "A damaged EDID is not edited, since new checksums would hide the damage. "
                        + finding.message());
    }

    /** Adds those of the timings that the EDID lacks, and prefers one of them. */
    public static EditedEdid withTimings(Edid original, List<DetailedTiming> timings, DetailedTiming preferred) {
        var blocks = new Blocks(original);
        var notes = new ArrayList<String>();
        var modes = new DetailedModes(blocks, notes);
        for (DetailedTiming timing : timings) {
            if (modes.all().stream().noneMatch(timing::isSameModeAs)) {
                modes.add(timing);
            }
        }
        if (!modes.all().get(0).isSameModeAs(preferred)) {
            modes.prefer(preferred);
        }
        return new EditedEdid(original, blocks.decode(), List.copyOf(notes));
    }

    /** The mode that a driver sets: the first, unless DisplayID marks another. */
    public Optional<DetailedTiming> preferred() {
        return new DetailedModes(new Blocks(copy), List.of()).preferred();
    }

    /** The copy's timings, each once. */
    public List<DetailedTiming> timings() {
        return distinct(copy.summary().detailedTimings());
    }

    public boolean isNew(DetailedTiming timing) {
        return original.summary().detailedTimings().stream().noneMatch(timing::isSameModeAs);
    }

    /** The copy's findings of a kind that the original has less often. */
    public List<EdidFinding> newFindings() {
        return copy.findings().stream()
                .filter(finding -> count(copy, finding.code()) > count(original, finding.code()))
                .toList();
    }

    /** Whether HDMI's count of extensions is above what the dump holds, as after a reader that does not know it. */
    public boolean lacksBlocks() {
        return new Blocks(copy).lacksBlocks();
    }

    /** Where the copy differs from the original, or runs on past it. */
    public List<Integer> changedBytes() {
        byte[] before = original.bytes();
        byte[] after = copy.bytes();
        return IntStream.range(0, after.length)
                .filter(offset -> offset >= before.length || before[offset] != after[offset])
                .boxed()
                .toList();
    }

    private static long count(Edid edid, EdidCheck code) {
        return edid.findings().stream()
                .filter(finding -> finding.code() == code)
                .count();
    }

    private static void apply(String edit, Blocks blocks, List<String> notes) {
        Matcher parts = EDIT.matcher(edit);
        if (!parts.matches()) {
            throw BadInput.invalid(
                    "An edit is \"add TIMING\", \"drop MODE\", \"retime MODE TIMING\" or \"prefer MODE\".");
        }
        var modes = new DetailedModes(blocks, notes);
        String rest = parts.group(2);
        switch (parts.group(1).toLowerCase(Locale.ROOT)) {
            case "add" -> {
                DetailedTiming timing = TypedTiming.read(rest, modes.preferred().orElse(null));
                modes.add(timing);
                requireListed(modes, timing);
            }
            case "retime" -> {
                String[] nameAndTiming = rest.split("[\\s:]+", 2);
                DetailedTiming old = theOne(new ModeName(nameAndTiming[0]), modes);
                DetailedTiming timing = TypedTiming.read(nameAndTiming.length > 1 ? nameAndTiming[1] : "", old);
                modes.retime(old, timing);
                requireListed(modes, timing);
            }
            case "prefer" -> modes.prefer(theOne(new ModeName(rest), modes));
            default -> drop(new ModeName(rest), blocks, modes, notes);
        }
    }

    private static void drop(ModeName name, Blocks blocks, DetailedModes modes, List<String> notes) {
        List<DetailedTiming> timings = name.among(modes.all());
        List<VideoMode> coded = codedModes(name, blocks);
        if (timings.isEmpty() && coded.isEmpty()) {
            throw BadInput.invalid("The EDID has no mode " + name + ".");
        }
        // From the last, so that none of them takes the place of the first.
        for (int index = timings.size() - 1; index >= 0; index--) {
            modes.drop(timings.get(index));
        }
        CodedModes.drop(blocks, name);
        if (!codedModes(name, blocks).isEmpty()) {
            throw BadInput.invalid(
                    codedModes(name, blocks).get(0).describe() + " is listed in a form that cannot be edited.");
        }
        coded.forEach(mode -> notes.add("Dropped the code for " + mode.describe() + "."));
    }

    private static List<VideoMode> codedModes(ModeName name, Blocks blocks) {
        return blocks.decode().summary().otherModes().stream()
                .filter(name::names)
                .toList();
    }

    private static DetailedTiming theOne(ModeName name, DetailedModes modes) {
        List<DetailedTiming> named = distinct(name.among(modes.all()));
        if (named.isEmpty()) {
            throw BadInput.invalid("The EDID has no detailed timing " + name + ". It has "
                    + modes.all().size() + ", and a mode that is only listed by a code must be added first.");
        }
        if (named.size() > 1) {
            throw BadInput.invalid(named.size() + " timings are " + name + ". Name one by its number.");
        }
        return named.get(0);
    }

    /** A descriptor with a very slow clock and an odd rate reads as no timing at all. */
    private static void requireListed(DetailedModes modes, DetailedTiming timing) {
        if (modes.all().stream().noneMatch(timing::isSameModeAs)) {
            throw BadInput.invalid(timing.describe() + " with a clock of "
                    + timing.pixelClockMhz().toPlainString() + " MHz would not be read as a mode.");
        }
    }

    private static List<DetailedTiming> distinct(List<DetailedTiming> timings) {
        List<DetailedTiming> kept = new ArrayList<>();
        timings.stream()
                .filter(timing -> kept.stream().noneMatch(timing::isSameModeAs))
                .forEachOrdered(kept::add);
        return kept;
    }
}
