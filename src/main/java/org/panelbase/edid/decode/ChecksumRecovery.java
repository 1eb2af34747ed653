package org.panelbase.edid.decode;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.panelbase.edid.Edid;
import org.panelbase.edid.block.Region;

/**
 * Lets the checksum decide where the hex, binary and decimal columns of an EDID table disagree. Each candidate that is
 * tried has a 1 in 256 chance of passing although it is wrong, so only a few are tried.
 */
public final class ChecksumRecovery {
    private static final int MAX_CANDIDATES = 16;
    private static final int MAX_SINGLE_CHANGES = 8;

    private ChecksumRecovery() {}

    /**
     * The versions of a block that are worth trying: every combination of its values if those are few, or else the
     * likeliest version and each that differs from it in one byte. Empty if a byte has no value or too many are in doubt.
     *
     * @param values for each byte of the block, the values that the table gives, the likeliest first
     */
    public static List<List<Integer>> candidates(List<List<Integer>> values) {
        if (values.stream().anyMatch(List::isEmpty)) {
            return List.of();
        }
        long combinations =
                values.stream().mapToLong(List::size).reduce(1, (all, size) -> Math.min(all * size, Integer.MAX_VALUE));
        int singleChanges =
                values.stream().mapToInt(ofByte -> ofByte.size() - 1).sum();
        boolean combine = combinations <= MAX_CANDIDATES;
        if (!combine && singleChanges > MAX_SINGLE_CHANGES) {
            return List.of();
        }
        List<Integer> likeliest = values.stream().map(ofByte -> ofByte.get(0)).toList();
        List<List<Integer>> candidates = new ArrayList<>(List.of(likeliest));
        for (int offset = 0; offset < values.size(); offset++) {
            List<Integer> ofByte = values.get(offset);
            for (List<Integer> base : combine ? List.copyOf(candidates) : List.of(likeliest)) {
                for (int other : ofByte.subList(1, ofByte.size())) {
                    List<Integer> changed = new ArrayList<>(base);
                    changed.set(offset, other);
                    candidates.add(changed);
                }
            }
        }
        return candidates;
    }

    /** The candidate whose checksum is right, if it is the only one and there are few enough for that to count. */
    public static Optional<List<Integer>> proved(List<List<Integer>> candidates) {
        List<List<Integer>> sound = candidates.size() > MAX_CANDIDATES
                ? List.of()
                : candidates.stream().filter(ChecksumRecovery::isSound).toList();
        return sound.size() == 1 ? Optional.of(sound.get(0)) : Optional.empty();
    }

    public static boolean isSound(List<Integer> values) {
        var bytes = new byte[values.size()];
        IntStream.range(0, bytes.length)
                .forEach(offset -> bytes[offset] = values.get(offset).byteValue());
        return isSound(bytes);
    }

    /** Whether the bytes are whole blocks, each with the right checksum. */
    public static boolean isSound(byte[] bytes) {
        return bytes.length > 0
                && bytes.length % Edid.BLOCK_SIZE == 0
                && Region.of(bytes).pieces(Edid.BLOCK_SIZE).stream().allMatch(Region::sumsToZero);
    }
}
