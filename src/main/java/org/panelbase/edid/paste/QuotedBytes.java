package org.panelbase.edid.paste;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites a string as Python and gdb print it, with printable bytes as themselves, so that each byte is a hex escape. */
final class QuotedBytes {
    private static final Pattern START =
            Pattern.compile("([\"'])(?=\\\\(?:x00|0{1,3})(?:\\\\(?:xff|xFF|377)){6}\\\\(?:x00|0))");
    private static final Pattern BYTE =
            Pattern.compile("\\\\x(\\p{XDigit}{2})|\\\\([0-3][0-7]{2}|[0-7]{1,2})|\\\\([^x\\r\\n])|([ -\\[\\]-~])");

    /** A long string goes on in a second pair of quotes. */
    private static final Pattern JOINT = Pattern.compile("[\"'][\\s+\\\\]{1,100}+b?[\"']");

    private static final String ESCAPES = "abtnvfr";

    private QuotedBytes() {}

    static String escaped(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        var plain = new StringBuilder();
        Matcher start = START.matcher(text);
        int copied = 0;
        while (start.find(copied)) {
            plain.append(text, copied, start.end());
            copied = appendString(text, start.end(), plain);
        }
        return plain.append(text, copied, text.length()).toString();
    }

    /** Returns the position of the closing quote, or of the line's end if the string is cut off. */
    private static int appendString(String text, int start, StringBuilder plain) {
        char quote = text.charAt(start - 1);
        Matcher next = BYTE.matcher(text);
        Matcher joint = JOINT.matcher(text);
        int at = start;
        while (next.region(at, text.length()).lookingAt()) {
            if (text.charAt(at) != quote) {
                plain.append("\\x").append(HexFormat.of().toHexDigits((byte) valueOf(next)));
                at = next.end();
            } else if (joint.region(at, text.length()).lookingAt() && text.charAt(joint.end() - 1) == quote) {
                plain.append(joint.group().replace("b", ""));
                at = joint.end();
            } else {
                break;
            }
        }
        return at;
    }

    private static int valueOf(Matcher written) {
        if (written.group(1) != null) {
            return Integer.parseInt(written.group(1), 16);
        }
        if (written.group(2) != null) {
            return Integer.parseInt(written.group(2), 8);
        }
        int control = written.group(3) == null ? -1 : ESCAPES.indexOf(written.group(3));
        // The letters stand for the codes from 7 on, in order.
        return control < 0 ? written.group().charAt(written.group().length() - 1) : 7 + control;
    }
}
