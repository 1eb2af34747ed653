package org.panelbase.panel.driver;

/** Text in the kernel's style, for C and device trees: tabs and block comments. */
final class KernelSource {
    private final StringBuilder text = new StringBuilder();
    private int depth;

    /** A name, reduced to characters that are safe in a comment or a string. */
    static String plain(String name) {
        return name.replaceAll("[^A-Za-z0-9 .+-]", "_");
    }

    void line(String line) {
        text.append(line.isEmpty() ? "" : "\t".repeat(depth)).append(line).append('\n');
    }

    void comment(String sentence) {
        line("/* " + sentence + " */");
    }

    void open(String head) {
        line(head + " {");
        depth++;
    }

    void close() {
        depth--;
        line("};");
    }

    /** A device tree property of one 32-bit cell. */
    void cell(String property, long value) {
        if (value >> Integer.SIZE == 0) {
            line(property + " = <" + value + ">;");
        } else {
            comment(property + " is " + value + ", which does not fit a cell.");
        }
    }

    /** Closes what is still open, and gives the text. */
    String finish() {
        while (depth > 0) {
            close();
        }
        return text.toString();
    }
}
