package org.panelbase.edid.edit;

import static org.panelbase.edid.block.Timings.DESCRIPTOR_SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.cta.DataBlockKind;

/** A CTA-861 block: data blocks, then 18-byte descriptors, then zeros. */
final class CtaExtension implements TimingBlock {
    private static final int TIMINGS_START = 2;
    private static final int FLAGS = 3;
    private static final int DATA_START = 4;
    private static final int END = Edid.BLOCK_SIZE - 1;

    /** A type VII timing follows its data block's length, extended tag and revision. */
    private static final int TYPE_VII_HEADER = 3;

    private final byte[] block;
    private final @Nullable ImageSize size;

    CtaExtension(byte[] block, @Nullable ImageSize size) {
        this.block = block;
        this.size = size;
    }

    @Override
    public boolean append(DetailedTiming timing) {
        int at = timingsStart();
        if (at < DATA_START || !TimingBytes.suitsAFurtherDescriptor(timing)) {
            return false;
        }
        while (at < END && Region.of(block).u16(at) != 0) {
            at += DESCRIPTOR_SIZE;
        }
        if (at + DESCRIPTOR_SIZE > END
                || !Region.of(block).at(at, DESCRIPTOR_SIZE).isAll(0)) {
            return false;
        }
        System.arraycopy(TimingBytes.descriptor(timing, size), 0, block, at, DESCRIPTOR_SIZE);
        return true;
    }

    @Override
    public boolean overwrite(DetailedTiming old, DetailedTiming timing) {
        return hasAsDescriptor(old)
                ? TimingBytes.overwriteDescriptor(block, old, timing)
                : TimingBytes.overwriteDisplayId(block, old, timing, 1);
    }

    @Override
    public boolean remove(DetailedTiming timing) {
        int at = TimingBlock.positionOf(timing);
        if (hasAsDescriptor(timing)) {
            cut(at, DESCRIPTOR_SIZE);
            return true;
        }
        return dataBlocks(DataBlockKind.TYPE_VII_TIMING).stream()
                .filter(dataBlock -> dataBlock.offset() + TYPE_VII_HEADER == at)
                .findFirst()
                .map(dataBlock -> {
                    removeDataBlock(dataBlock);
                    return true;
                })
                .orElse(false);
    }

    boolean hasAsDescriptor(DetailedTiming timing) {
        return TimingBlock.positionOf(timing) >= timingsStart();
    }

    /** The header counts how many of the EDID's first descriptors are native, which cannot be more than there are. */
    void limitNativeTimings(int descriptors) {
        if ((block[FLAGS] & 0xF) > descriptors) {
            block[FLAGS] = (byte) ((block[FLAGS] & 0xF0) | descriptors);
        }
    }

    /** Each with its header, as a view of this block that a removal makes stale. */
    List<Region> dataBlocks(DataBlockKind kind) {
        List<Region> found = new ArrayList<>();
        Region rest = Region.of(block).at(DATA_START, block[1] < 3 ? 0 : Math.min(timingsStart(), END) - DATA_START);
        while (rest.length() > rest.bits(0, 4, 0)) {
            Region dataBlock = rest.at(0, 1 + rest.bits(0, 4, 0));
            if (DataBlockKind.of(dataBlock) == kind) {
                found.add(dataBlock);
            }
            rest = rest.from(dataBlock.length());
        }
        return found;
    }

    void removeDataBlock(Region dataBlock) {
        cut(dataBlock.offset(), dataBlock.length());
        block[TIMINGS_START] -= (byte) dataBlock.length();
    }

    /** Takes one byte out of a data block, and the data block with it if that was all it held. */
    void removeByte(Region dataBlock, Region one) {
        if (dataBlock.length() == DataBlockKind.of(dataBlock).headerSize() + 1) {
            removeDataBlock(dataBlock);
            return;
        }
        cut(one.offset(), 1);
        block[dataBlock.offset()]--;
        block[TIMINGS_START]--;
    }

    void set(Region one, int value) {
        block[one.offset()] = (byte) value;
    }

    private int timingsStart() {
        return block[TIMINGS_START] & 0xFF;
    }

    private void cut(int at, int length) {
        System.arraycopy(block, at + length, block, at, END - at - length);
        Arrays.fill(block, END - length, END, (byte) 0);
    }
}
