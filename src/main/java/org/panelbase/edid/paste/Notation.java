package org.panelbase.edid.paste;

import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How one cell of a dump is written. The header reads as 00 FF FF FF FF FF FF 00 in only one way, which picks it. */
enum Notation {
    HEX(16, 1, false),
    /** Some programs print 0x06 as "6". */
    UNPADDED_HEX(16, 1, false),
    HEX_16(16, 2, false),
    HEX_32(16, 4, false),
    /** Plain hexdump, od and memory monitors print little-endian words, so their bytes appear swapped. */
    SWAPPED_HEX_16(16, 2, true),
    SWAPPED_HEX_32(16, 4, true),
    HEX_IN_ANY_GROUPS(16, 0, false),
    /** The header reads the same backwards, so only the version after it shows this order. */
    SWAPPED_HEX_64(16, 8, true),
    DECIMAL(10, 1, false),
    /** Java prints its bytes signed. */
    SIGNED_DECIMAL(10, 1, false),
    OCTAL(8, 1, false),
    SWAPPED_OCTAL_16(8, 2, true),
    BITS(2, 1, false),
    LITERAL(0, 1, false),
    SWAPPED_LITERAL_16(0, 2, true),
    SWAPPED_LITERAL_32(0, 4, true),
    LITERAL_OF_ANY_WIDTH(0, 0, false);

    /** An odd count of digits is a number in prose, unless it is so long that it must be a wrapped line. */
    private static final int LONG_WORD = 9;

    private static final int SHORT_LINE = 40;

    private final int radix;
    private final int size;
    private final boolean swapped;

    /** @param hex its bytes in the order of memory, as lower-case digits */
    record Cell(String hex, int end) {}

    Notation(int radix, int size, boolean swapped) {
        this.radix = radix;
        this.size = size;
        this.swapped = swapped;
    }

    /** The bytes in a cell; 0 if that varies. */
    int size() {
        return size;
    }

    /** Whether each cell names its own radix, which no word of prose does. */
    boolean isMarked() {
        return radix == 0;
    }

    @Nullable
    Cell cellAt(String line, int start) {
        Literal literal = isMarked() && start < line.length() ? Literal.at(line, start) : null;
        int end = literal == null ? Words.end(line, start) : literal.end();
        String hex = literal == null ? hexOfWord(line, start, end) : fitted(literal.hex());
        return hex == null ? null : new Cell(inMemoryOrder(hex).toLowerCase(Locale.ROOT), end);
    }

    private @Nullable String hexOfWord(String line, int start, int end) {
        String word = line.substring(start, end);
        int length = word.length();
        return switch (this) {
            case HEX, SWAPPED_HEX_16, SWAPPED_HEX_32, SWAPPED_HEX_64 -> hexIf(length == 2 * size, word);
            // xxd ends a dump on part of a word.
            case HEX_16, HEX_32 -> hexIf(length <= 2 * size && length % 2 == 0, word);
            case HEX_IN_ANY_GROUPS -> hexIf(length % 2 == 0 || length >= LONG_WORD || isAlone(line, start, end), word);
            case UNPADDED_HEX -> length <= 2 ? valueOf(word, radix) : null;
            case DECIMAL -> length <= 3 ? valueOf(word, radix) : null;
            case SIGNED_DECIMAL -> signed(Digits.value(word, radix), start > 0 && line.charAt(start - 1) == '-');
            case OCTAL -> length <= 4 ? valueOf(word, radix) : null;
            case SWAPPED_OCTAL_16 -> length == 6 ? valueOf(word, radix) : null;
            case BITS -> length == Byte.SIZE ? valueOf(word, radix) : null;
            // C lets a plain number stand among marked ones.
            case LITERAL -> isListed(line, start, end) ? valueOf(word, word.startsWith("0") ? 8 : 10) : null;
            case SWAPPED_LITERAL_16, SWAPPED_LITERAL_32, LITERAL_OF_ANY_WIDTH -> null;
        };
    }

    private static @Nullable String hexIf(boolean fits, String word) {
        return fits && Digits.are(word, 16) ? word : null;
    }

    private @Nullable String valueOf(String word, int base) {
        int value = Digits.value(word, base);
        return value < 0 ? null : fitted(Integer.toHexString(value));
    }

    private static @Nullable String signed(int magnitude, boolean negative) {
        boolean fits = magnitude >= 0 && magnitude <= (negative ? -Byte.MIN_VALUE : Byte.MAX_VALUE);
        return fits ? HexFormat.of().toHexDigits((byte) (negative ? -magnitude : magnitude)) : null;
    }

    /** A value in as many digits as a cell has; null if it is too large for one. */
    private @Nullable String fitted(String hex) {
        int digits = size == 0 ? hex.length() + hex.length() % 2 : 2 * size;
        int excess = Math.max(0, hex.length() - digits);
        boolean fits = excess == 0 || hex.chars().limit(excess).allMatch(digit -> digit == '0');
        return fits ? Digits.padded(hex.substring(excess), digits) : null;
    }

    private String inMemoryOrder(String hex) {
        if (!swapped) {
            return hex;
        }
        var reversed = new StringBuilder();
        for (int at = hex.length(); at > 0; at -= 2) {
            reversed.append(hex, at - 2, at);
        }
        return reversed.toString();
    }

    private static boolean isAlone(String line, int start, int end) {
        return line.length() < SHORT_LINE && Words.start(line, 0) == start && Words.start(line, end) == line.length();
    }

    private static boolean isListed(String line, int start, int end) {
        String before = line.substring(Math.max(0, start - 4), start).strip();
        return before.endsWith(",") || line.startsWith(",", end) || line.startsWith("}", end);
    }
}
