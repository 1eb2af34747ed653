package org.panelbase.testing;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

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

    /** Returns its path. Debian keeps servers in a folder that is only on root's PATH. */
    public static Path requireProgram(String name) {
        Optional<Path> program = Stream.concat(
                        Arrays.stream(System.getenv("PATH").split(File.pathSeparator)), Stream.of("/usr/sbin"))
                .map(directory -> Path.of(directory).resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
        require(program.isPresent(), name + " is not on the PATH");
        return program.orElseThrow();
    }
}
