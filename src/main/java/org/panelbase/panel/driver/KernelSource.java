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

    String text() {
        return text.toString();
    }
}
