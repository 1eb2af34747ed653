package org.panelbase.text;

/** What a text must be for PostgreSQL to store it and give it back unchanged. */
public final class StorableText {
    public static final String REFUSAL = "Must not hold a zero byte or half of a Unicode character.";

    private StorableText() {}

    public static boolean isStorable(String text) {
        int at = 0;
        while (at < text.length()) {
            int point = text.codePointAt(at);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                return false;
            }
            at += Character.charCount(point);
        }
        return true;
    }
}
