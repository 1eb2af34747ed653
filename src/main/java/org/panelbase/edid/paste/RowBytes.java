package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.decode.ChecksumRecovery;
import org.panelbase.edid.decode.DumpExtent;

/** The bytes of a dump's rows so far, checked against their addresses, their text column and their count. */
final class RowBytes {
    private static final int BLOCK_DIGITS = 2 * Edid.BLOCK_SIZE;
    private static final int MAX_REMARKS = 64;

    private final Row first;
    private final @Nullable RowAddresses addresses;
    private final int origin;
    private final StringBuilder hex = new StringBuilder();
    private final List<EdidFinding> remarks = new ArrayList<>();
    private Row last;
    private Row lastAddressed;
    private int lastAddressedAt;
    private int declaredDigits = BLOCK_DIGITS;
    private @Nullable String fault;
    private @Nullable String suspicion;
    private @Nullable String unevenRow;

    /** A gap in the numbers of rows, which is harmless if other lines were only left out of a log. */
    private @Nullable String miscount;

    private int miscountAt;

    /** @param origin the digits of the first row that stand before the header */
    RowBytes(Row first, @Nullable RowAddresses addresses, int origin) {
        this.first = first;
        this.addresses = addresses;
        this.origin = origin;
        last = first;
        lastAddressed = first;
        append(first);
    }

    /** In hex digits from the header. */
    int position() {
        return hex.length() - origin;
    }

    boolean startsWithHeader() {
        return position() >= Header.HEX.length()
                && hex.substring(origin, origin + Header.HEX.length()).equals(Header.HEX);
    }

    boolean needsMore() {
        return position() < declaredDigits || position() % BLOCK_DIGITS != 0;
    }

    boolean hasFault() {
        return fault != null;
    }

    /** Ends the dump for a reason that matters only if an EDID needs more bytes. */
    void stop(String reason) {
        fault = reason;
    }

    /** Notes a doubt that matters only if the bytes turn out not to be sound. */
    void suspect(String reason) {
        suspicion = suspicion == null ? reason : suspicion;
    }

    /**
     * Returns false if the row's address says that it does not come next.
     *
     * @param starred whether a "*" stands between it and the last row
     * @param far whether it stands so far below that it may be another dump's
     */
    boolean add(Row row, boolean starred, boolean far) {
        if (addresses != null && !row.numbers().isEmpty()) {
            if (!comesNext(addresses, row, starred)) {
                fault = far ? null : misplaced(addresses, row);
                return false;
            }
            lastAddressed = row;
            lastAddressedAt = hex.length();
        }
        if (unevenRow == null
                && last.index() != first.index()
                && last.digits() != first.digits()
                && last.digits() != row.digits()
                && position() % BLOCK_DIGITS != 0) {
            unevenRow = "Line " + (last.index() + 1) + " has " + FieldText.count(last.digits() / 2, "byte")
                    + ", unlike the rows round it.";
        }
        append(row);
        last = row.digits() > 0 ? row : last;
        return true;
    }

    void repeat(Row row, long times) {
        if (hex.length() + times * row.digits() > 2L * EdidReader.MAX_BYTES) {
            throw DumpSplitter.tooManyBlocks();
        }
        extend(row.cells().hex().repeat((int) times));
    }

    ByteRun toRun() {
        if (miscount != null && position() % BLOCK_DIGITS != 0 && miscountAt < origin + declaredDigits) {
            return new ByteRun(first.index(), Digits.bytes(hex.substring(origin, miscountAt)), remarks, miscount);
        }
        byte[] bytes = Digits.bytes(hex.substring(origin));
        String doubt = doubtAbout(bytes);
        if (doubt != null) {
            remarks.add(EdidFinding.of(EdidCheck.DOUBTFUL_PASTE, 0, 0, doubt));
        }
        return new ByteRun(first.index(), bytes, remarks, fault);
    }

    private boolean comesNext(RowAddresses numbering, Row row, boolean starred) {
        long excess = numbering.excess(lastAddressed, row, hex.length() - lastAddressedAt);
        boolean restarts = position() % BLOCK_DIGITS == 0 && numbering.of(row) == numbering.of(first);
        if (excess == 0 || (restarts && !starred)) {
            return true;
        }
        if (numbering.countsRows()) {
            if (excess >= -1 && miscount == null) {
                miscount = misplaced(numbering, row);
                miscountAt = hex.length();
            }
            return excess >= -1;
        }
        if (starred && excess > 0 && excess % last.digits() == 0) {
            repeat(last, excess / last.digits());
            return true;
        }
        return false;
    }

    private String misplaced(RowAddresses numbering, Row row) {
        long excess = numbering.excess(lastAddressed, row, hex.length() - lastAddressedAt);
        boolean partOfRow = !numbering.countsRows() && excess % first.digits() != 0;
        String cause = partOfRow
                ? "line " + (last.index() + 1) + " has too " + (excess > 0 ? "few" : "many") + " bytes"
                : excess > 0 ? "a row is lost or out of order" : "a row is doubled or out of order";
        return "Line " + (row.index() + 1) + " has the " + (numbering.countsRows() ? "number " : "address ")
                + row.number(numbering.column()) + ", which does not follow " + lastAddressed.number(numbering.column())
                + " on line " + (lastAddressed.index() + 1) + ": " + cause + ". Copy the dump again.";
    }

    private void append(Row row) {
        if (row.end() == Row.End.OTHER_TEXT_COLUMN && remarks.size() < MAX_REMARKS) {
            String found = "The text column on line " + (row.index() + 1)
                    + " does not show the bytes beside it, so one of them was changed.";
            remarks.add(EdidFinding.of(EdidCheck.DOUBTFUL_PASTE, Math.max(0, position() / 2), row.digits() / 2, found));
        }
        extend(row.cells().hex());
    }

    /** Only the first two blocks say how many there are. */
    private void extend(String digits) {
        int blocksBefore = Math.max(0, position()) / BLOCK_DIGITS;
        hex.append(digits);
        int blocks = Math.min(2, position() / BLOCK_DIGITS);
        if (blocks > blocksBefore) {
            declaredDigits =
                    2 * new DumpExtent(Digits.bytes(hex.substring(origin, origin + blocks * BLOCK_DIGITS))).claimed();
        }
    }

    /** A checksum never picks a reading. But where it fails, it may be the paste that is at fault and not the display. */
    private @Nullable String doubtAbout(byte[] bytes) {
        int declared = Math.min(bytes.length, declaredDigits / 2);
        int whole = declared - declared % Edid.BLOCK_SIZE;
        boolean fails = whole > 0 && !ChecksumRecovery.isSound(Arrays.copyOf(bytes, whole));
        if (position() % BLOCK_DIGITS == 0 || (addresses != null && !addresses.countsRows())) {
            return fails ? suspicion : null;
        }
        if (unevenRow != null && (fails || whole < declared)) {
            return unevenRow;
        }
        return fails
                ? "Lines " + (first.index() + 1) + " to " + (last.index() + 1) + " hold " + bytes.length
                        + " bytes, which are not whole blocks of 128, so a row may be lost or doubled."
                : null;
    }
}
