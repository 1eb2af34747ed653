package org.panelbase.edid.edit;

import static org.panelbase.edid.block.Timings.DESCRIPTOR_SIZE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.block.Region;

/** The four descriptors of the base block. Timings come first, and no other descriptor is ever moved. */
final class BaseDescriptors implements TimingBlock {
    static final int FIRST = 54;
    static final int END = FIRST + 4 * DESCRIPTOR_SIZE;

    private static final int TAG = 3;
    private static final byte UNUSED = 0x10;

    private final byte[] block;
    private final @Nullable ImageSize size;

    BaseDescriptors(byte[] block, @Nullable ImageSize size) {
        this.block = block;
        this.size = size;
    }

    static byte[] unused() {
        byte[] descriptor = new byte[DESCRIPTOR_SIZE];
        descriptor[TAG] = UNUSED;
        return descriptor;
    }

    @Override
    public boolean append(DetailedTiming timing) {
        int at = endOfTimings(FIRST);
        if (at == END || !holdsNothing(at) || !TimingBytes.suitsAFurtherDescriptor(timing)) {
            return false;
        }
        System.arraycopy(TimingBytes.descriptor(timing, size), 0, block, at, DESCRIPTOR_SIZE);
        return true;
    }

    @Override
    public boolean overwrite(DetailedTiming old, DetailedTiming timing) {
        return TimingBytes.overwriteDescriptor(block, old, timing);
    }

    @Override
    public boolean remove(DetailedTiming timing) {
        int at = TimingBlock.positionOf(timing);
        int last = endOfTimings(at) - DESCRIPTOR_SIZE;
        System.arraycopy(block, at + DESCRIPTOR_SIZE, block, at, last - at);
        System.arraycopy(unused(), 0, block, last, DESCRIPTOR_SIZE);
        return true;
    }

    private int endOfTimings(int from) {
        int at = from;
        while (at < END && Region.of(block).u16(at) != 0) {
            at += DESCRIPTOR_SIZE;
        }
        return at;
    }

    /** Some makers fill a spare descriptor with a tag of their own, zeros and a space. */
    private boolean holdsNothing(int at) {
        byte[] payload = Arrays.copyOfRange(block, at + TAG + 1, at + DESCRIPTOR_SIZE);
        return Region.of(block).u8(at + TAG) <= UNUSED
                && Region.of(payload).pieces(1).stream().allMatch(one -> one.isAll(0) || one.isAll(' '));
    }
}
