package org.panelbase.edid.paste;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.decode.DumpExtent;
import org.panelbase.text.BadInput;

/** Gathers bytes that each come with an address, in any order, and hands over one image of a memory after another. */
final class MemoryImage {
    /** Bytes at an address; none if the line gives a value that cannot be read. */
    @SuppressWarnings("ArrayRecordComponent") // Pieces are neither compared nor handed out.
    private record Piece(byte[] bytes, int line) {}

    private static final int HEADER_FF = 6;

    private final PastedLines lines;
    private final boolean needsHeader;
    private final NavigableMap<Long, Piece> pieces = new TreeMap<>();
    private final List<ByteRun> runs = new ArrayList<>();
    private long firstAddress;
    private int firstLine;
    private int lastLine;

    /** @param needsHeader whether the form has other uses, so that an image without a header is left to other forms */
    MemoryImage(PastedLines lines, boolean needsHeader) {
        this.lines = lines;
        this.needsHeader = needsHeader;
    }

    /** An address that comes again starts the next image, unless it comes in the midst of an EDID. */
    void put(long address, byte[] bytes, int line) {
        Piece known = pieces.get(address);
        if (known != null) {
            if (address != firstAddress && line <= lastLine + 1 && hasHeader(contiguous(-1))) {
                throw BadInput.invalid("Lines " + (known.line + 1) + " and " + (line + 1) + " both give the address "
                        + written(address) + ". Keep one of them.");
            }
            end();
        }
        if (pieces.isEmpty()) {
            firstAddress = address;
            firstLine = line;
        }
        pieces.put(address, new Piece(bytes, line));
        lastLine = line;
    }

    void end() {
        endWith(-1);
    }

    /** Ends the image with the value of every address that was not given, or -1 if there is none. */
    void endWith(int others) {
        List<ByteRun> found = pieces.isEmpty() ? List.of() : contiguous(others);
        if (!found.isEmpty() && (!needsHeader || hasHeader(found))) {
            runs.addAll(found);
            lines.take(firstLine, lastLine + 1);
        }
        if (runs.size() > 2 * EdidReader.MAX_EDIDS && needsHeader) {
            throw EdidReader.tooManyEdids();
        }
        pieces.clear();
    }

    List<ByteRun> runs() {
        end();
        return runs;
    }

    /** A gap ends a run, so that a lost line cannot shift the bytes after it. */
    private List<ByteRun> contiguous(int others) {
        List<ByteRun> found = new ArrayList<>();
        var bytes = new ByteArrayOutputStream();
        long expected = others < 0 ? pieces.firstKey() : 0;
        for (Map.Entry<Long, Piece> entry : pieces.entrySet()) {
            long gap = entry.getKey() - expected;
            Piece piece = entry.getValue();
            if (gap > 0 && others >= 0 && mayBeFilled(bytes, gap)) {
                bytes.writeBytes(filled(gap, others));
            } else if (gap != 0) {
                String cause = gap > 0 ? "no line gives " + written(expected) : "the bytes before it run past that";
                endRun(
                        found,
                        bytes,
                        "Line " + (piece.line + 1) + " gives the address " + written(entry.getKey()) + ", but " + cause
                                + ". Copy the dump again.");
            }
            if (piece.bytes.length == 0) {
                endRun(
                        found,
                        bytes,
                        "The value on line " + (piece.line + 1) + " is not a plain byte. Write it as a number.");
            }
            bytes.writeBytes(piece.bytes);
            expected = entry.getKey() + Math.max(1, piece.bytes.length);
        }
        // The first pass completes the base block, which says how many follow.
        for (int pass = 0; others >= 0 && pass < 2 && mayBeFilled(bytes, 0); pass++) {
            int declared = pass == 0 ? Edid.BLOCK_SIZE : new DumpExtent(bytes.toByteArray()).claimed();
            bytes.writeBytes(filled(Math.max(0, declared - bytes.size()), others));
        }
        endRun(found, bytes, null);
        return found;
    }

    /** A few characters can ask for a gap of any length, so gaps are filled only after a header's six bytes of 0xFF. */
    private boolean mayBeFilled(ByteArrayOutputStream bytes, long gap) {
        return bytes.size() + gap <= DumpSplitter.MAX_DUMP
                && LongStream.rangeClosed(1, HEADER_FF).allMatch(this::givesFf);
    }

    private boolean givesFf(long address) {
        Map.Entry<Long, Piece> entry = pieces.floorEntry(address);
        return entry != null
                && address - entry.getKey() < entry.getValue().bytes.length
                && entry.getValue().bytes[(int) (address - entry.getKey())] == (byte) 0xFF;
    }

    private void endRun(List<ByteRun> found, ByteArrayOutputStream bytes, @Nullable String fault) {
        if (bytes.size() >= DumpSplitter.HEADER_SIZE) {
            found.add(new ByteRun(firstLine, bytes.toByteArray(), List.of(), fault));
        }
        bytes.reset();
    }

    private static boolean hasHeader(List<ByteRun> found) {
        return found.stream().anyMatch(run -> BaseBlock.headerScore(run.bytes(), 0) >= HEADER_FF);
    }

    static byte[] filled(long count, int value) {
        byte[] bytes = new byte[(int) count];
        Arrays.fill(bytes, (byte) value);
        return bytes;
    }

    private static String written(long address) {
        return "%d (0x%X)".formatted(address, address);
    }
}
