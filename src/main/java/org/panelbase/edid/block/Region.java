package org.panelbase.edid.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidField;
import org.panelbase.edid.EdidFinding;

/**
 * A range of an EDID's bytes, from which a decoder reads values and on which it records fields and findings. Positions
 * count from the region's start. Reading past its end gives zero, so no length in the data can make a decoder throw.
 */
public final class Region {
    private final byte[] bytes;
    private final int offset;
    private final int length;
    private final DecodingReport report;

    public Region(byte[] bytes, DecodingReport report) {
        this(bytes, 0, bytes.length, report);
    }

    private Region(byte[] bytes, int offset, int length, DecodingReport report) {
        this.bytes = bytes;
        this.offset = offset;
        this.length = length;
        this.report = report;
    }

    /** For reading values only: fields and findings are discarded. */
    public static Region of(byte[] bytes) {
        return new Region(bytes, new DecodingReport(false));
    }

    /** A part of this region, cut short where this one ends. */
    public Region at(int position, int size) {
        int start = Math.max(0, Math.min(position, length));
        return new Region(bytes, offset + start, Math.max(0, Math.min(size, length - start)), report);
    }

    public Region at(int position) {
        return at(position, 1);
    }

    public Region from(int position) {
        return at(position, length);
    }

    /** The whole pieces of one size that fit. */
    public List<Region> pieces(int size) {
        List<Region> pieces = new ArrayList<>();
        for (int position = 0; position + size <= length; position += size) {
            pieces.add(at(position, size));
        }
        return pieces;
    }

    /** Like {@link #pieces}, but bytes that are left over are a finding. */
    public List<Region> entries(int size, String name) {
        if (length % size != 0) {
            flag(
                    EdidCheck.BAD_LENGTH,
                    name + " of " + size + " bytes do not fill " + FieldText.count(length, "byte") + ".");
        }
        return pieces(size);
    }

    public boolean contains(int edidOffset) {
        return edidOffset >= offset && edidOffset < offset + length;
    }

    /** Counted from the start of the EDID. */
    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }

    public DecodingReport report() {
        return report;
    }

    public int u8(int position) {
        return position >= 0 && position < length ? bytes[offset + position] & 0xFF : 0;
    }

    public int u16(int position) {
        return u8(position) | (u8(position + 1) << 8);
    }

    public int u24(int position) {
        return u16(position) | (u8(position + 2) << 16);
    }

    public long u32(int position) {
        return u24(position) | ((long) u8(position + 3) << 24);
    }

    public int bigEndian(int position, int size) {
        int value = 0;
        for (int index = 0; index < size; index++) {
            value = (value << 8) | u8(position + index);
        }
        return value;
    }

    public boolean bit(int position, int bit) {
        return bits(position, bit, bit) == 1;
    }

    /** Bits {@code high} down to {@code low} of a byte, as the standards write them. */
    public int bits(int position, int high, int low) {
        return (u8(position) >> low) & ((1 << (high - low + 1)) - 1);
    }

    public boolean isAll(int value) {
        for (int position = 0; position < length; position++) {
            if (u8(position) != value) {
                return false;
            }
        }
        return true;
    }

    public boolean holds(byte[] expected) {
        return Arrays.equals(bytes, offset, offset + length, expected, 0, expected.length);
    }

    /** The value of the last byte that makes the region sum to zero. */
    public int rightChecksum() {
        int sum = 0;
        for (int position = 0; position < length - 1; position++) {
            sum += u8(position);
        }
        return -sum & 0xFF;
    }

    public boolean sumsToZero() {
        return rightChecksum() == u8(length - 1);
    }

    public String hex() {
        return HexFormat.ofDelimiter(" ").formatHex(bytes, offset, offset + length);
    }

    /** The text up to a line feed, with a space for each run of bytes that are not printable ASCII. */
    public String text() {
        var text = new StringBuilder(length);
        for (int position = 0; position < length && u8(position) != '\n'; position++) {
            int value = u8(position);
            if (value > ' ' && value <= '~') {
                text.append((char) value);
            } else if (!text.isEmpty() && text.charAt(text.length() - 1) != ' ') {
                text.append(' ');
            }
        }
        return text.toString().stripTrailing();
    }

    /** The value is worked out only if fields are wanted, which keeps bulk validation fast. */
    public void field(String label, Supplier<String> value) {
        field(label, EdidField.Scope.MODEL, value);
    }

    public void field(String label, EdidField.Scope scope, Supplier<String> value) {
        report.field(this, label, scope, value);
    }

    public void raw(String label) {
        field(label, () -> length > 1 && isAll(0) ? length + " zero bytes" : hex());
    }

    public void flag(EdidCheck check, String found) {
        flag(check, found, check.cost());
    }

    public void flag(EdidCheck check, String found, EdidFinding.Cost cost) {
        report.add(EdidFinding.of(check, offset, length, found, cost));
    }
}
