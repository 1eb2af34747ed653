package org.panelbase.edid.paste;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.decode.ChecksumRecovery;
import org.panelbase.edid.decode.DumpExtent;
import org.panelbase.edid.paste.TableRow.Base;
import org.panelbase.edid.paste.TableRow.VotedValues;
import org.panelbase.text.BadInput;

/** The rows of one datasheet table by address, and the bytes that they make. */
final class PastedTable {
    private static final int LAST_ADDRESS = 4 * Edid.BLOCK_SIZE - 1;
    private static final int NEAR = 4;

    private final int radix;
    private final int firstAddress;
    private final Set<Base> bases;
    private final int addressColumns;
    private final boolean valueLeads;
    private final boolean twoUp;
    private final NavigableMap<Integer, VotedValues> rows = new TreeMap<>();
    /** The values that two cells agree on, in the order printed, whatever their addresses say. */
    private final ByteArrayOutputStream confirmed = new ByteArrayOutputStream();

    private int blockStart;
    private int inOrder;

    /** Learns the layout from the row of byte 1, whose value is 0xFF. */
    PastedTable(List<String> sample, int radix) {
        this.radix = radix;
        firstAddress = Digits.value(sample.get(0), 16) - 1;
        addressColumns = sample.size() > 2 && Digits.value(sample.get(1), 16) == 1 ? 2 : 1;
        int split = secondHalf(sample);
        twoUp = split > 0;
        bases = TableRow.basesOfFf(twoUp ? sample.subList(0, split) : sample);
        boolean endsInValue = !TableRow.basesOfFf(sample.subList(sample.size() - 2, sample.size()))
                        .isEmpty()
                && Digits.are(sample.get(sample.size() - 1), 16);
        valueLeads = !twoUp && !endsInValue;
        rows.put(0, new VotedValues(List.of(0), Integer.MAX_VALUE));
        confirmed.write(0);
    }

    /** Returns whether the line was a row. */
    boolean add(List<String> words) {
        if (bases.size() > 1 && words.size() == bases.size() && addWithoutAddress(words)) {
            return true;
        }
        int split = twoUp ? secondHalf(words) : -1;
        if (split > 0) {
            addRow(words.subList(split, words.size()));
        }
        return addRow(withMendedAddress(split > 0 ? words.subList(0, split) : words));
    }

    int baseBlockRows() {
        return rows.headMap(Edid.BLOCK_SIZE).size();
    }

    /** How many addresses from 0 have a row. */
    private int rowsInOrder() {
        while (rows.containsKey(inOrder)) {
            inOrder++;
        }
        return inOrder;
    }

    ByteRun toRun(int line) {
        byte[] bytes = new byte[rowsInOrder()];
        for (int address = 0; address < bytes.length; address++) {
            bytes[address] = valuesAt(address).get(0).byteValue();
        }
        int length = new DumpExtent(bytes).length();
        if (isOutOfStep(bytes)) {
            return inPrintedOrder(line, bytes);
        }
        boolean cut = length % Edid.BLOCK_SIZE != 0;
        if (cut && rows.subMap(length, length + 2 * NEAR).size() >= NEAR) {
            throw BadInput.invalid("The EDID table has no readable row for byte " + length + " ("
                    + FieldText.hex(length) + "). Correct that row and send the table again.");
        }
        List<EdidFinding> remarks = new ArrayList<>();
        for (int start = 0; start + Edid.BLOCK_SIZE <= length; start += Edid.BLOCK_SIZE) {
            settleDoubts(bytes, start, remarks);
        }
        return new ByteRun(line, Arrays.copyOf(bytes, length), remarks, null);
    }

    /**
     * Whether the address column is shifted against the values: some address has no value that two cells agree on,
     * although there are just as many such values as the EDID has bytes.
     */
    private boolean isOutOfStep(byte[] byAddress) {
        byte[] printed = confirmed.toByteArray();
        return !twoUp
                && printed.length == new DumpExtent(printed).claimed()
                && !Arrays.equals(printed, Arrays.copyOf(byAddress, printed.length))
                && IntStream.range(0, printed.length)
                        .mapToObj(rows::get)
                        .anyMatch(row -> row == null || row.votes() < 2);
    }

    private ByteRun inPrintedOrder(int line, byte[] byAddress) {
        byte[] bytes = confirmed.toByteArray();
        EdidCheck check = ChecksumRecovery.isSound(bytes) ? EdidCheck.RECOVERED_BYTE : EdidCheck.DOUBTFUL_PASTE;
        String found = "From here the table's addresses and values are out of step, so the values were taken in order.";
        return new ByteRun(
                line, bytes, List.of(EdidFinding.of(check, Arrays.mismatch(bytes, byAddress), 1, found)), null);
    }

    /** Values that agree but have lost their address stand in for the next row, until a row claims that address. */
    private boolean addWithoutAddress(List<String> cells) {
        VotedValues reading = TableRow.read(cells, bases, valueLeads);
        if (reading == null || reading.votes() < bases.size() || rowsInOrder() > LAST_ADDRESS) {
            return false;
        }
        rows.put(rowsInOrder(), new VotedValues(reading.values(), 0));
        confirmed.write(reading.values().get(0));
        return true;
    }

    /** Conversion may split an address ("1 A") or run two together ("59 5A"). */
    private List<String> withMendedAddress(List<String> words) {
        int expected = rowsInOrder() + firstAddress;
        if (words.size() < 3 || addressColumns == 2 || Digits.value(words.get(0), radix) == expected) {
            return words;
        }
        boolean split = words.get(0).length() == 1 && Digits.value(words.get(0) + words.get(1), radix) == expected;
        boolean merged =
                Digits.value(words.get(0), radix) == expected - 1 && Digits.value(words.get(1), radix) == expected;
        if (!split && !merged) {
            return words;
        }
        List<String> mended = new ArrayList<>(words.subList(1, words.size()));
        mended.set(0, Integer.toString(expected, radix));
        return mended;
    }

    private boolean addRow(List<String> words) {
        if (words.size() < 2) {
            return false;
        }
        int printed = Digits.value(words.get(0), radix) - firstAddress;
        if (printed == 0 && rowsInOrder() == blockStart + Edid.BLOCK_SIZE) {
            blockStart += Edid.BLOCK_SIZE;
        }
        int address = printed < Edid.BLOCK_SIZE ? blockStart + printed : printed;
        boolean repeatsAddress = addressColumns == 2
                && Digits.are(words.get(1), 16)
                && (Digits.value(words.get(1), 16) == printed || Digits.value(words.get(1), 10) == printed);
        VotedValues reading = printed < 0 || address > LAST_ADDRESS
                ? null
                : TableRow.read(words.subList(repeatsAddress ? 2 : 1, words.size()), bases, valueLeads);
        if (reading == null) {
            return false;
        }
        if (reading.votes() > 1 && address > 0) {
            confirmed.write(reading.values().get(0));
        }
        // A page's footer or a wrapped description may start with a number too, but out of order.
        boolean follows = rows.containsKey(address - 1);
        VotedValues known = rows.get(address);
        if (known == null
                || reading.votes() > known.votes()
                || (follows && !rows.containsKey(address + 1) && reading.votes() == known.votes())) {
            rows.put(address, reading);
        }
        return follows;
    }

    /** Where a value is followed by a later address and more words, the index of that address; else -1. */
    private static int secondHalf(List<String> words) {
        int address = words.isEmpty() ? -1 : Digits.value(words.get(0), 16);
        for (int index = 2; address >= 0 && index + 1 < words.size(); index++) {
            int next = words.get(index).length() == 2 ? Digits.value(words.get(index), 16) : -1;
            boolean afterValue = words.get(index - 1).length() == 2 && Digits.are(words.get(index - 1), 16);
            if (afterValue && next >= address + 2 * NEAR && next <= address + Edid.BLOCK_SIZE / 2) {
                return index;
            }
        }
        return -1;
    }

    /** Where the cells of a row disagree, takes the values that the block's checksum proves. */
    private void settleDoubts(byte[] bytes, int start, List<EdidFinding> remarks) {
        List<List<Integer>> values = IntStream.range(start, start + Edid.BLOCK_SIZE)
                .mapToObj(this::valuesAt)
                .toList();
        List<Integer> proved =
                ChecksumRecovery.proved(ChecksumRecovery.candidates(values)).orElse(List.of());
        for (int offset = 0; offset < proved.size(); offset++) {
            int value = proved.get(offset);
            if (bytes[start + offset] != (byte) value) {
                bytes[start + offset] = (byte) value;
                String found = "The table's columns disagree on this byte; " + FieldText.hex(value) + " was taken.";
                remarks.add(EdidFinding.of(EdidCheck.RECOVERED_BYTE, start + offset, 1, found));
            }
        }
    }

    private List<Integer> valuesAt(int address) {
        return Objects.requireNonNull(rows.get(address)).values();
    }
}
