package org.panelbase.text;

/** What a text must be for PostgreSQL to store it and give it back unchanged. */
public final class StorableText {
    public static final String REFUSAL = "Must not hold a zero byte or half of a Unicode character.";

    private StorableText() {}

    public static boolean isStorable(String text) {
        return text.codePoints().noneMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE);
    }
}
