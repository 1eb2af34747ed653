package org.panelbase.datasheet.layout;

/** How large a datasheet may be. */
public final class Limits {
    public static final int MEGABYTES = 50;
    public static final int BYTES = MEGABYTES << 20;
    public static final int PAGES = 300;

    /** About twice what 300 dense pages hold. */
    public static final int CHARACTERS = 3_000_000;

    public static final int ROWS = 60_000;

    private Limits() {}

    public static void checkBytes(int bytes) {
        if (bytes > BYTES) {
            throw exceeded("The file is larger than " + MEGABYTES + " MB.");
        }
    }

    public static void checkPages(int pages) {
        if (pages > PAGES) {
            throw exceeded("The file has " + pages + " pages, and the limit is " + PAGES + ".");
        }
    }

    public static void checkText(long characters, int rows) {
        if (characters > CHARACTERS || rows > ROWS) {
            throw exceeded("The file holds more text than " + PAGES + " pages of a datasheet would.");
        }
    }

    public static Unreadable exceeded(String what) {
        return new Unreadable(Unreadable.Cause.LIMIT, what + " Send only the pages that hold the specification.");
    }
}
