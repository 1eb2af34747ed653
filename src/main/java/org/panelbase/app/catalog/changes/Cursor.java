package org.panelbase.app.catalog.changes;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.text.BadInput;

/**
 * The last change that a client has seen.
 *
 * @param mark tells that change from one that another database has at the same position
 */
public record Cursor(long position, String mark) {
    public static final Cursor START = new Cursor(0, "000000000000");

    private static final Pattern FORM = Pattern.compile("(\\d{1,18})-([0-9a-f]{12})");

    static Cursor parse(String text) {
        if (text.isBlank()) {
            return START;
        }
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            throw BadInput.parameter(
                    "after",
                    "Is not a cursor. Send the \"next\" of an earlier answer, or nothing to start at the beginning.");
        }
        return new Cursor(Long.parseLong(parts.group(1)), parts.group(2));
    }

    String text() {
        return position + "-" + mark;
    }
}
