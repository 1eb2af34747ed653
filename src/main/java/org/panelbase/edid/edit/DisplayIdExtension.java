package org.panelbase.edid.edit;

import static org.panelbase.edid.edit.TimingBytes.DISPLAY_ID_SIZE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.displayid.DisplayIdBlocks;

/** A DisplayID block. Its timings of types I and VII, which are those that Linux reads, can be changed. */
final class DisplayIdExtension implements TimingBlock {
    static final int DATA_START = 5;
    static final int MAX_LENGTH = 121;

    private static final int VERSION = 1;
    private static final int LENGTH = 2;
    private static final int HEADER = 3;
    private static final int TYPE_I = 0x03;
    private static final int TYPE_VII = 0x22;
    private static final int PREFERRED = 0x80;

    private final byte[] block;

    DisplayIdExtension(byte[] block) {
        this.block = block;
    }

    @Override
    public boolean append(DetailedTiming timing) {
        int tag = Region.of(block).bits(VERSION, 7, 4) >= 2 ? TYPE_VII : TYPE_I;
        List<Region> dataBlocks = dataBlocks();
        Optional<Region> open = dataBlocks.stream()
                .reduce((first, second) -> second)
                .filter(last -> last.u8(0) == tag && sizeOfTimingsIn(last) == DISPLAY_ID_SIZE);
        int at = endOfData() + (open.isPresent() ? 0 : HEADER);
        if (!TimingBytes.fitsDisplayId(timing) || !makeRoomUpTo(at + DISPLAY_ID_SIZE)) {
            return false;
        }
        int header = open.map(Region::offset).orElse(at - HEADER);
        block[header] = (byte) tag;
        block[header + 2] += (byte) DISPLAY_ID_SIZE;
        System.arraycopy(TimingBytes.displayId(timing, clockStepKhz(tag)), 0, block, at, DISPLAY_ID_SIZE);
        return true;
    }

    @Override
    public boolean overwrite(DetailedTiming old, DetailedTiming timing) {
        Optional<Region> holder = holderOf(old);
        return holder.isPresent()
                && TimingBytes.overwriteDisplayId(
                        block, old, timing, clockStepKhz(holder.get().u8(0)));
    }

    @Override
    public boolean remove(DetailedTiming timing) {
        Region holder = holderOf(timing).orElse(null);
        if (holder == null) {
            return false;
        }
        int size = sizeOfTimingsIn(holder);
        boolean alone = holder.length() == HEADER + size;
        int at = alone ? holder.offset() : TimingBlock.positionOf(timing);
        int length = alone ? holder.length() : size;
        int end = endOfData();
        block[holder.offset() + 2] -= (byte) size;
        System.arraycopy(block, at + length, block, at, end - at - length);
        Arrays.fill(block, end - length, end, (byte) 0);
        return true;
    }

    boolean isPreferred(DetailedTiming timing) {
        return holderOf(timing).isPresent() && (block[optionsOf(timing)] & PREFERRED) != 0;
    }

    /** False if the timing stands in a form that is not edited. */
    boolean mark(DetailedTiming timing, boolean preferred) {
        if (holderOf(timing).isEmpty()) {
            return false;
        }
        int at = optionsOf(timing);
        block[at] = (byte) ((block[at] & ~PREFERRED) | (preferred ? PREFERRED : 0));
        return true;
    }

    void sealSection() {
        Region section = DisplayIdBlocks.section(Region.of(block));
        block[section.offset() + section.length() - 1] = (byte) section.rightChecksum();
    }

    /** Lengthens the section if need be. Bytes that are not zero are someone's data, and are not written over. */
    private boolean makeRoomUpTo(int end) {
        int checksum = DATA_START + length();
        Region whole = Region.of(block);
        boolean free = end <= DATA_START + MAX_LENGTH
                && whole.at(endOfData(), Math.min(end, checksum) - endOfData()).isAll(0)
                && whole.at(checksum + 1, end - checksum).isAll(0);
        if (free && end > checksum) {
            block[checksum] = 0;
            block[LENGTH] = (byte) (end - DATA_START);
        }
        return free;
    }

    private Optional<Region> holderOf(DetailedTiming timing) {
        int at = TimingBlock.positionOf(timing);
        return dataBlocks().stream()
                .filter(dataBlock -> dataBlock.offset() < at && at < dataBlock.offset() + dataBlock.length())
                .filter(dataBlock -> dataBlock.u8(0) == TYPE_I || dataBlock.u8(0) == TYPE_VII)
                .findFirst();
    }

    private List<Region> dataBlocks() {
        List<Region> found = new ArrayList<>();
        Region rest = Region.of(block).at(DATA_START, length());
        while ((rest.u8(0) != 0 || rest.u8(2) != 0) && HEADER + rest.u8(2) <= rest.length()) {
            found.add(rest.at(0, HEADER + rest.u8(2)));
            rest = rest.from(HEADER + rest.u8(2));
        }
        return found;
    }

    private int endOfData() {
        return DATA_START + dataBlocks().stream().mapToInt(Region::length).sum();
    }

    private int length() {
        return Math.min(block[LENGTH] & 0xFF, MAX_LENGTH);
    }

    private static int optionsOf(DetailedTiming timing) {
        return TimingBlock.positionOf(timing) + TimingBytes.OPTIONS;
    }

    private static int sizeOfTimingsIn(Region dataBlock) {
        return DISPLAY_ID_SIZE + (dataBlock.u8(0) == TYPE_VII ? dataBlock.bits(1, 6, 4) : 0);
    }

    private static int clockStepKhz(int tag) {
        return tag == TYPE_I ? 10 : 1;
    }
}
