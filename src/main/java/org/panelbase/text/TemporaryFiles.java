package org.panelbase.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/**
 * Temporary files that only their user can read, in the folder that {@code java.io.tmpdir} names now. Java's own
 * methods keep to the folder that it named at first, where nothing would clear up after a killed process.
 */
public final class TemporaryFiles {
    private TemporaryFiles() {}

    public static Path file(String prefix) throws IOException {
        return Files.createTempFile(parent(), prefix, null);
    }

    public static Path folder(String prefix) throws IOException {
        return Files.createTempDirectory(parent(), prefix);
    }

    /** Made again if someone has emptied the system's temporary folder. */
    private static Path parent() throws IOException {
        Path parent = Path.of(System.getProperty("java.io.tmpdir"));
        if (Files.isDirectory(parent)) {
            return parent;
        }
        return parent.getFileSystem().supportedFileAttributeViews().contains("posix")
                ? Files.createDirectories(
                        parent, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                : Files.createDirectories(parent);
    }
}
