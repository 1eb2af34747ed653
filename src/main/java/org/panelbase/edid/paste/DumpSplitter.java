package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.decode.DumpExtent;
import org.panelbase.text.BadInput;

/** Cuts a run of bytes into dumps, each with the padding or repeat that follows it. */
final class DumpSplitter {
    static final int HEADER_SIZE = 8;
    static final int MAX_DUMP = Edid.MAX_BLOCKS * Edid.BLOCK_SIZE;

    private static final int BLOCK = Edid.BLOCK_SIZE;
    private static final int MAKER = 8;
    private static final int VERSION = 18;

    private final ByteRun run;
    private final byte[] bytes;

    DumpSplitter(ByteRun run) {
        this.run = run;
        bytes = run.bytes();
    }

    static BadInput tooManyBlocks() {
        return BadInput.tooLarge(
                "A dump runs past " + Edid.MAX_BLOCKS + " blocks (32 KB), the most that an EDID can have.");
    }

    /** Whether a block without a sound header is still plainly an EDID, or a failed read of one. */
    static boolean startsWithDamagedEdid(byte[] bytes, int start) {
        if (start + BLOCK > bytes.length) {
            return false;
        }
        int score = BaseBlock.headerScore(bytes, start);
        String maker = EdidIdentity.manufacturerOf(Region.of(bytes).bigEndian(start + MAKER, 2));
        boolean named = bytes[start + MAKER] > 0 && maker.chars().allMatch(Character::isLetter);
        return isBlank(bytes, start)
                || score == HEADER_SIZE - 1
                || (hasVersion(bytes, start) && (named || score >= HEADER_SIZE / 2));
    }

    static boolean isBlank(byte[] bytes, int start) {
        Region block = Region.of(bytes).at(start, BLOCK);
        return block.isAll(0) || block.isAll(0xFF);
    }

    boolean findsEdid() {
        return firstStart() < bytes.length;
    }

    /** Hands over each dump with the remarks on its bytes. */
    void forEach(BiConsumer<byte[], List<EdidFinding>> action) {
        int start = firstStart();
        while (start < bytes.length) {
            int next = nextStart(start);
            if (next - start > MAX_DUMP) {
                throw tooManyBlocks();
            }
            byte[] dump = Arrays.copyOfRange(bytes, start, next);
            String fault = run.fault();
            if (fault != null && next == bytes.length && new DumpExtent(dump).isCutShort()) {
                throw BadInput.invalid(fault);
            }
            action.accept(dump, run.remarks().isEmpty() ? List.of() : remarksOn(start, new DumpExtent(dump).length()));
            start = next;
        }
    }

    /** A remark without a length is on the whole run. */
    private List<EdidFinding> remarksOn(int start, int length) {
        List<EdidFinding> remarks = new ArrayList<>();
        for (EdidFinding remark : run.remarks()) {
            int offset = remark.length() == 0 ? 0 : remark.offset() - start;
            if (offset >= 0 && offset < length) {
                int size = Math.min(remark.length(), length - offset);
                remarks.add(new EdidFinding(remark.code(), remark.severity(), offset, size, remark.message()));
            }
        }
        return remarks;
    }

    private int firstStart() {
        int header = nextHeader(0);
        while (header < bytes.length && header % BLOCK != 0 && !hasVersion(bytes, header)) {
            header = nextHeader(header + 1);
        }
        // Blank bytes before a sound header are only an EEPROM's unused start.
        boolean damaged =
                header >= BLOCK && (header == bytes.length || !isBlank(bytes, 0)) && startsWithDamagedEdid(bytes, 0);
        return damaged ? 0 : header;
    }

    private int nextStart(int start) {
        int next = nextHeader(start + HEADER_SIZE);
        while (next < bytes.length && (isRepeat(start, next) || isChance(start, next))) {
            next = nextHeader(next + HEADER_SIZE);
        }
        return next;
    }

    private boolean isRepeat(int start, int header) {
        int size = Math.min(BLOCK, bytes.length - header);
        return (header - start) % BLOCK == 0 && Arrays.equals(bytes, start, start + size, bytes, header, header + size);
    }

    /** The header's bytes may occur by chance among a block's data, where no version follows them. */
    private boolean isChance(int start, int header) {
        int into = (header - start) % BLOCK;
        return into != 0 && header - into + BLOCK <= bytes.length && !hasVersion(bytes, header);
    }

    static boolean hasVersion(byte[] bytes, int start) {
        int at = start + VERSION;
        return at + 1 < bytes.length && bytes[at] == 1 && bytes[at + 1] >= 0 && bytes[at + 1] <= 4;
    }

    private int nextHeader(int from) {
        for (int at = from; at + HEADER_SIZE <= bytes.length; at++) {
            if (bytes[at] == 0 && bytes[at + 1] != 0 && BaseBlock.headerScore(bytes, at) == HEADER_SIZE) {
                return at;
            }
        }
        return bytes.length;
    }
}
