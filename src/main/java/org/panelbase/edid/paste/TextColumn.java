package org.panelbase.edid.paste;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The characters that a hex dump prints after each row's bytes. Programs differ in what stands for a byte that is not
 * printable, and forums drop spaces, so only the other ASCII characters are compared.
 *
 * @param shown whether the first row has such a column
 * @param frame the marks round it, such as the bars of hexdump
 */
record TextColumn(boolean shown, String frame) {
    static final int MAX_BYTES = 64;
    static final int MAX_LENGTH = 4 * MAX_BYTES;

    private static final String STAND_INS = " .?";

    /** The header's bytes are not printable, so the first row's text starts with stand-ins. */
    private static final Pattern START =
            Pattern.compile("([\"',]{0,2})\\s*+([\\p{Punct}&&[^.?]]{0,2}) ?([.?\\P{ASCII}].*)");

    /** Learns the column from what follows the bytes of the first row. */
    static TextColumn after(String line, CellReader.Cells first) {
        int bytes = first.digits() / 2;
        if (bytes > MAX_BYTES || line.length() - first.end() > MAX_LENGTH) {
            return new TextColumn(false, "");
        }
        Matcher text = START.matcher(line.substring(first.end()).stripTrailing());
        if (!text.matches()) {
            return new TextColumn(false, "");
        }
        long standIns = text.group(3).chars().filter(TextColumn::isStandIn).count();
        boolean fits = text.group(3).length() >= bytes / 2
                && text.group(3).length() <= bytes + 2
                && standIns >= Math.min(bytes, 4);
        String frame = text.group(2)
                .replace(">", "><")
                .replace("<", "<>")
                .replace("[", "[]")
                .replace("(", "()");
        return new TextColumn(fits, fits ? frame + text.group(1) : "");
    }

    /** Whether the rest of the line is the text of these cells. */
    boolean shows(String line, CellReader.Cells cells) {
        if (line.length() - cells.end() > MAX_LENGTH) {
            return false;
        }
        var expected = new StringBuilder();
        for (int at = 0; at + 2 <= cells.digits(); at += 2) {
            expected.append((char) HexFormat.fromHexDigits(cells.hex(), at, at + 2));
        }
        String text = telling(line.substring(cells.end()));
        // Where stand-ins are spaces, the first row has no text. A later one then needs plain evidence.
        boolean evident = shown || (!text.isEmpty() && line.startsWith("  ", cells.end()));
        return evident && text.equals(telling(expected));
    }

    private String telling(CharSequence text) {
        var kept = new StringBuilder();
        text.chars()
                .filter(unit -> !isStandIn(unit) && frame.indexOf(unit) < 0)
                .forEach(unit -> kept.append((char) unit));
        return kept.toString();
    }

    private static boolean isStandIn(int unit) {
        return unit < ' ' || unit > '~' || STAND_INS.indexOf(unit) >= 0;
    }
}
