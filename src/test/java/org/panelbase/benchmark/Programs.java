package org.panelbase.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The programs that make load or give a baseline. */
final class Programs {
    private Programs() {}

    static boolean installed(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }

    /** Its exit status is ignored: edid-decode fails most dumps. */
    static String run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        process.waitFor();
        return output;
    }

    static double figureAfter(String label, String output) {
        Matcher figure = Pattern.compile(Pattern.quote(label) + "\\s*([\\d.]+)").matcher(output);
        if (!figure.find()) {
            throw new IllegalStateException("No \"" + label + "\" in:\n" + output);
        }
        return Double.parseDouble(figure.group(1));
    }
}
