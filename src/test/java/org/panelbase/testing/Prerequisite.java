package org.panelbase.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Something outside the project that a test needs. Without it the test skips and says why; in CI it fails. */
public final class Prerequisite {
    private Prerequisite() {}

    public static void require(boolean present, String whatIsMissing) {
        if (present) {
            return;
        }
        if (Boolean.parseBoolean(System.getenv("CI"))) {
            fail("CI may not skip a test, but " + whatIsMissing);
        }
        skip(whatIsMissing);
    }

    /** In CI too. */
    static void skip(String whatIsMissing) {
        System.out.println("Skipping a test: " + whatIsMissing);
        abort(whatIsMissing);
    }

    public static void requireProgram(String name) {
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory).resolve(name)));
        require(installed, name + " is not on the PATH");
    }
}
