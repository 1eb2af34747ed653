package org.panelbase.platform.launch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.UserPrincipal;
import java.time.Duration;
import java.util.Comparator;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * One process's private folder in the system's temporary folder. It holds a lock that the system drops when the process
 * ends, however it ends, so the next start can tell what was left behind from what another instance is using.
 */
final class TemporaryFolder {
    private static final Logger LOG = Logger.getLogger(TemporaryFolder.class);
    private static final String PREFIX = "panelbase-instance-";
    private static final String LOCK = "lock";
    private static final Duration RENEWAL = Duration.ofHours(1);

    private final Path path;
    private final FileChannel lock;

    private TemporaryFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Makes a new folder Java's temporary one, for Quarkus's uploads and for {@link TemporaryFiles}. */
    static void install() {
        Path parent = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
        // Live reload comes here again.
        if (String.valueOf(parent.getFileName()).startsWith(PREFIX)) {
            return;
        }
        try {
            TemporaryFolder folder = claimIn(parent);
            System.setProperty("java.io.tmpdir", folder.path.toString());
            var renewer = new Thread(folder::keepYoung, "temporary-folder");
            renewer.setDaemon(true);
            renewer.start();
        } catch (IOException failure) {
            LOG.warnf("Uploads need a temporary folder. Name another with -Djava.io.tmpdir: %s", failure);
        }
    }

    /** Also removes the folders of this user's instances that have ended. */
    static TemporaryFolder claimIn(Path parent) throws IOException {
        Path path = Files.createTempDirectory(Files.createDirectories(parent), PREFIX);
        // The file gets its name once it is locked, or an instance that starts now would take the folder for abandoned.
        Path unnamed = path.resolve(LOCK + ".new");
        FileChannel lock = FileChannel.open(unnamed, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        lock.lock();
        Files.move(unnamed, path.resolve(LOCK), StandardCopyOption.ATOMIC_MOVE);

        UserPrincipal user = Files.getOwner(path);
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(parent, PREFIX + "*")) {
            for (Path folder : folders) {
                if (!folder.equals(path)) {
                    removeIfAbandoned(folder, user);
                }
            }
        }
        return new TemporaryFolder(path, lock);
    }

    Path path() {
        return path;
    }

    private static void removeIfAbandoned(Path folder, UserPrincipal user) {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                    && Files.getOwner(folder, LinkOption.NOFOLLOW_LINKS).equals(user)
                    && isUnlocked(folder.resolve(LOCK))) {
                remove(folder);
            }
        } catch (IOException | UncheckedIOException | OverlappingFileLockException notNow) {
            // Its instance is starting, or another is removing it.
            LOG.debugf("Left %s alone: %s", folder, notNow);
        }
    }

    private static boolean isUnlocked(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            return channel.tryLock() != null;
        }
    }

    /** The lock file goes last, so that a removal that is cut off is taken up again. */
    private static void remove(Path folder) throws IOException {
        Path lockFile = folder.resolve(LOCK);
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                if (!entry.equals(lockFile) && !entry.equals(folder)) {
                    Files.delete(entry);
                }
            }
        }
        Files.delete(lockFile);
        Files.delete(folder);
    }

    /** Many systems delete temporary files that have not changed for some days. */
    private void keepYoung() {
        while (lock.isOpen()) {
            LockSupport.parkNanos(RENEWAL.toNanos());
            try {
                lock.write(ByteBuffer.allocate(1), 0);
            } catch (IOException failure) {
                LOG.debugf("The lock in %s was not renewed: %s", path, failure);
            }
        }
    }
}
