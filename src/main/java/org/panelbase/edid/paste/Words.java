package org.panelbase.edid.paste;

/** Steps through a line's words, which are its runs of ASCII letters and digits, without copying them. */
final class Words {
    private Words() {}

    /** The column of the next word, or the line's length. */
    static int start(String line, int from) {
        int at = from;
        while (at < line.length() && !isPart(line.charAt(at))) {
            at++;
        }
        return at;
    }

    static int end(String line, int start) {
        int at = start;
        while (at < line.length() && isPart(line.charAt(at))) {
            at++;
        }
        return at;
    }

    /** Whether a word is a later part of a time or a decimal, such as the 30 of 10:20:30. */
    static boolean continuesNumber(String line, int start) {
        return start >= 2 && ".:".indexOf(line.charAt(start - 1)) >= 0 && Character.isDigit(line.charAt(start - 2));
    }

    /** Whether the punctuation between two words starts a comment in C, VHDL, a script or assembler. */
    static boolean startsComment(String gap) {
        return gap.contains("//")
                || gap.contains("/*")
                || gap.contains("--")
                || gap.contains("# ")
                || gap.contains("; ");
    }

    static boolean isPart(char character) {
        return (character >= '0' && character <= '9') || ((character | 0x20) >= 'a' && (character | 0x20) <= 'z');
    }
}
