package org.panelbase.edid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.panelbase.testing.Prerequisite;

/** Runs edid-decode, the checker of the Linux media project. */
public final class EdidDecode {
    private EdidDecode() {}

    /** The failures of {@code edid-decode --check}; empty if it passes. */
    public static List<String> failures(Edid edid) {
        String report = run(edid.bytes(), "--check", "-");
        if (report.contains("EDID conformity: PASS")) {
            return List.of();
        }
        assertThat(report).contains("\nFailures:");
        return report.substring(report.lastIndexOf("\nFailures:"))
                .lines()
                .filter(line -> line.startsWith("  "))
                .map(String::strip)
                .toList();
    }

    public static String run(byte[] input, String first, String second) {
        Prerequisite.requireProgram("edid-decode");
        try {
            Process process = new ProcessBuilder("edid-decode", first, second)
                    .redirectErrorStream(true)
                    .start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input);
            }
            return new String(process.getInputStream().readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
