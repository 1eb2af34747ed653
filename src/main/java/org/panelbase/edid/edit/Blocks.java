package org.panelbase.edid.edit;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.BlockKind;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.Timings;
import org.panelbase.edid.cta.CtaBlocks;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.text.BadInput;

/** An EDID's blocks while they are being changed. */
final class Blocks {
    /** The count of extensions in HDMI 2.1's override, from the start of block 1. */
    private static final int OVERRIDING_COUNT = 6;

    private static final int FURTHER_SECTIONS = 4;

    private final byte[] original;
    private final @Nullable ImageSize size;
    private final List<byte[]> blocks = new ArrayList<>();

    Blocks(Edid edid) {
        original = edid.bytes();
        size = edid.summary().size();
        for (int start = 0; start < original.length; start += Edid.BLOCK_SIZE) {
            blocks.add(Arrays.copyOfRange(original, start, start + Edid.BLOCK_SIZE));
        }
    }

    /** Only a block that has changed gets new checksums. */
    Edid decode() {
        ByteBuffer whole = ByteBuffer.allocate(blocks.size() * Edid.BLOCK_SIZE);
        for (int number = 0; number < blocks.size(); number++) {
            byte[] block = blocks.get(number);
            Region before = Region.of(original).at(number * Edid.BLOCK_SIZE, Edid.BLOCK_SIZE);
            if (!before.holds(block)) {
                if (at(number).orElse(null) instanceof DisplayIdExtension displayId) {
                    displayId.sealSection();
                }
                block[Edid.BLOCK_SIZE - 1] = (byte) Region.of(block).rightChecksum();
            }
            whole.put(block);
        }
        return EdidDecoder.decode(whole.array());
    }

    byte[] base() {
        return blocks.get(0);
    }

    int count() {
        return blocks.size();
    }

    /** Empty for a kind of block that is not edited. */
    Optional<TimingBlock> at(int number) {
        byte[] block = blocks.get(number);
        if (number == 0) {
            return Optional.of(new BaseDescriptors(block, size));
        }
        return switch (kindOf(number)) {
            case CTA -> Optional.of(new CtaExtension(block, size));
            case DISPLAY_ID -> Optional.of(new DisplayIdExtension(block));
            default -> Optional.empty();
        };
    }

    Optional<TimingBlock> holding(DetailedTiming timing) {
        return at(timing.offset() / Edid.BLOCK_SIZE);
    }

    <T extends TimingBlock> List<T> all(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (int number = 0; number < blocks.size(); number++) {
            at(number).filter(type::isInstance).map(type::cast).ifPresent(found::add);
        }
        return found;
    }

    String nameOf(int number) {
        return number == 0
                ? "the base block"
                : "block " + number + " (" + kindOf(number).label() + ")";
    }

    /** Exchanges two 18-byte descriptors, byte for byte. */
    void swap(DetailedTiming one, DetailedTiming other) {
        int length = Timings.DESCRIPTOR_SIZE;
        byte[] first = blocks.get(one.offset() / Edid.BLOCK_SIZE);
        byte[] second = blocks.get(other.offset() / Edid.BLOCK_SIZE);
        int at = TimingBlock.positionOf(one);
        byte[] kept = Arrays.copyOfRange(first, at, at + length);
        System.arraycopy(second, TimingBlock.positionOf(other), first, at, length);
        System.arraycopy(kept, 0, second, TimingBlock.positionOf(other), length);
    }

    /** Puts an empty DisplayID block last, and counts it wherever the EDID counts its blocks. */
    DisplayIdExtension addDisplayId(DetailedTiming preferred) {
        int number = blocks.size();
        if (number >= BaseBlock.EXTENSION_COUNT || lacksBlocks()) {
            throw BadInput.invalid("No block has room for the timing, and no block can be added: the EDID "
                    + (lacksBlocks() ? "has further blocks that this dump lacks." : "has too many."));
        }
        byte[] block = firstOf(BlockKind.DISPLAY_ID)
                .map(first -> {
                    first[FURTHER_SECTIONS]++;
                    return NewDisplayIdBlock.further(first[1]);
                })
                .orElseGet(() -> NewDisplayIdBlock.first(decode(), preferred));
        if (overridingCount() > 0) {
            blocks.get(1)[OVERRIDING_COUNT] = (byte) number;
        } else {
            base()[BaseBlock.EXTENSION_COUNT] = (byte) number;
        }
        if (number > 1 && kindOf(1) == BlockKind.BLOCK_MAP) {
            blocks.get(1)[number - 1] = block[0];
        }
        blocks.add(block);
        return new DisplayIdExtension(block);
    }

    boolean lacksBlocks() {
        return overridingCount() >= blocks.size();
    }

    private int overridingCount() {
        return blocks.size() > 1 ? CtaBlocks.overridingCount(Region.of(blocks.get(1))) : 0;
    }

    private Optional<byte[]> firstOf(BlockKind kind) {
        return blocks.stream()
                .skip(1)
                .filter(block -> BlockKind.of(block[0] & 0xFF) == kind)
                .findFirst();
    }

    private BlockKind kindOf(int number) {
        return BlockKind.of(blocks.get(number)[0] & 0xFF);
    }
}
