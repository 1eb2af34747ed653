package org.panelbase.benchmark;

import java.util.ArrayList;
import java.util.List;

/** The results, as a Markdown table. */
final class Figures {
    private final List<String> rows = new ArrayList<>();

    static void progress(String step) {
        System.out.println("... " + step);
    }

    void add(String job, String measured, String baseline, String target, boolean met) {
        row(job, measured, baseline, target, met ? "met" : "**missed**");
    }

    void addWithoutTarget(String job, String measured, String baseline) {
        row(job, measured, baseline, "none", "");
    }

    void addNotRun(String job, String cause) {
        row(job, "not run: " + cause, "", "", "");
    }

    void print() {
        System.out.printf(
                "%n%d cores, %s %s, Java %s, 512 MB heap%n%n",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version().feature());
        System.out.println("| job | measured | baseline | target | result |\n| --- | --- | --- | --- | --- |");
        rows.forEach(System.out::println);
    }

    private void row(String... cells) {
        rows.add("| " + String.join(" | ", cells) + " |");
        progress(cells[0] + ": " + cells[1]);
    }
}
