package org.panelbase.edid.paste;

import java.util.HexFormat;

/** Rewrites a bytes literal as Python prints it, with printable bytes as themselves, into hex. */
final class PythonBytes {
    private static final String HEADER = "\\x00" + "\\xff".repeat(6) + "\\x00";
    private static final String ESCAPES = "tnr";
    private static final String ESCAPED = "\t\n\r";

    private PythonBytes() {}

    static String toHex(String text) {
        var plain = new StringBuilder();
        int copied = 0;
        for (int start = text.indexOf(HEADER); start >= 0; start = text.indexOf(HEADER, Math.max(copied, start + 1))) {
            if (start - 2 >= copied && (text.startsWith("b'", start - 2) || text.startsWith("b\"", start - 2))) {
                plain.append(text, copied, start - 2).append(' ');
                copied = appendLiteral(text, start, plain);
            }
        }
        return copied == 0 ? text : plain.append(text, copied, text.length()).toString();
    }

    /** Returns the position of the closing quote, or of the line's end if the literal is cut off. */
    private static int appendLiteral(String text, int start, StringBuilder hex) {
        char quote = text.charAt(start - 1);
        int at = start;
        while (at < text.length() && text.charAt(at) != quote && text.charAt(at) >= ' ') {
            int value = text.charAt(at++);
            if (value == '\\' && at < text.length()) {
                char kind = text.charAt(at++);
                if (kind == 'x') {
                    value = at + 2 <= text.length() ? Digits.value(text.substring(at, at + 2), 16) : -1;
                    if (value < 0) {
                        break;
                    }
                    at += 2;
                } else {
                    value = ESCAPES.indexOf(kind) < 0 ? kind : ESCAPED.charAt(ESCAPES.indexOf(kind));
                }
            }
            hex.append(HexFormat.of().toHexDigits((byte) value));
        }
        return at;
    }
}
