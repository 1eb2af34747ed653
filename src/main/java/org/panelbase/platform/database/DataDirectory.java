package org.panelbase.platform.database;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder of an embedded database: private to its owner, and used by one process at a time. */
public final class DataDirectory {
    private static final String CLUSTER = "postgres";
    private static final int PASSWORD_BYTES = 24;
    private static final Pattern COMPLAINT = Pattern.compile("(?:FATAL|PANIC|error):\\s+(.+)");
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path root;
    private final FileChannel lock;

    private DataDirectory(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    public static boolean holdsDatabase(Path root) {
        return Files.isDirectory(root.resolve(CLUSTER));
    }

    /** The system drops the lock when the process ends, however it ends. */
    static DataDirectory lock(Path root) throws IOException {
        Files.createDirectories(root);
        var channel =
                FileChannel.open(root.resolve("panelbase.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (channel.tryLock() == null) {
            channel.close();
            throw new StartupFailure("the data directory " + root
                    + " is locked by another Panelbase. Stop that one, or set PANELBASE_DATA_DIR to another folder.");
        }
        return new DataDirectory(root.toRealPath(), channel);
    }

    boolean isLocked() {
        return lock.isOpen();
    }

    Path cluster() {
        return root.resolve(CLUSTER);
    }

    /** Where a cluster is made, so that one cut off half-way is never taken for a whole one. */
    Path unfinishedCluster() {
        return root.resolve("postgres.new");
    }

    Path log() {
        return root.resolve("postgres.log");
    }

    /** Why PostgreSQL last gave up, such as a full disk or files of another major version, and where to read more. */
    String lastComplaint() throws IOException {
        try (Stream<String> lines = Files.lines(log(), StandardCharsets.ISO_8859_1)) {
            return lines.map(COMPLAINT::matcher)
                            .filter(Matcher::find)
                            .map(found -> found.group(1) + "; ")
                            .reduce("", (earlier, later) -> later)
                    + "see " + log();
        }
    }

    Path passwordFile() {
        return root.resolve("postgres.password");
    }

    String password() throws IOException {
        return Files.readString(passwordFile()).strip();
    }

    void makePassword() throws IOException {
        Path file = passwordFile();
        Files.deleteIfExists(file);
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        byte[] secret = new byte[PASSWORD_BYTES];
        RANDOM.nextBytes(secret);
        Files.writeString(
                file,
                HexFormat.of().formatHex(secret),
                StandardOpenOption.CREATE,
                StandardOpenOption.WRITE,
                StandardOpenOption.SYNC);
    }
}
