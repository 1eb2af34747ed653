package org.panelbase.platform.launch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX permissions and links")
class TemporaryFolderTest {
    @TempDir
    Path parent;

    @Test
    void isPrivate() throws IOException {
        Path folder = TemporaryFolder.claimIn(parent).path();
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
                .isEqualTo("rwx------");
    }

    @Test
    void removesOnlyWhatAnEndedInstanceLeft() throws IOException {
        TemporaryFolder running = TemporaryFolder.claimIn(parent);
        Path starting = folderWith("panelbase-instance-starting", "lock.new");
        Path foreign = folderWith("another-program", "lock");
        Path link = Files.createSymbolicLink(parent.resolve("panelbase-instance-link"), foreign);
        Path ended = folderWith("panelbase-instance-ended", "lock");
        folderWith("panelbase-instance-ended/ocr", "page.tif");
        Files.createSymbolicLink(ended.resolve("link"), foreign);

        Path next = TemporaryFolder.claimIn(parent).path();

        try (Stream<Path> left = Files.list(parent)) {
            assertThat(left).containsExactlyInAnyOrder(running.path(), starting, foreign, link, next);
        }
        assertThat(foreign.resolve("lock")).exists();
    }

    private Path folderWith(String name, String file) throws IOException {
        Path folder = Files.createDirectory(parent.resolve(name));
        Files.createFile(folder.resolve(file));
        return folder;
    }
}
