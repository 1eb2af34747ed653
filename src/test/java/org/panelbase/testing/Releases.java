package org.panelbase.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What each release stored. Never change a file of it: when a test of one fails, mend the migration or the reader. */
public final class Releases {
    public static final Path FOLDER = Path.of("src/test/resources/releases");
    /** For {@code @MethodSource}. */
    public static final String EACH = "org.panelbase.testing.Releases#all";

    private Releases() {}

    public static List<Path> all() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(Files::isDirectory).sorted().toList();
        }
    }
}
