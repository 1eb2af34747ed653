package org.panelbase.platform.http;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.panelbase.sheet.SheetSource;
import org.panelbase.text.TemporaryFiles;

/** An upload in a temporary file, so that a slow sender holds no transaction open. Closing deletes it. */
public final class SpooledFile implements SheetSource, Closeable {
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path file;

    private SpooledFile(Path file) {
        this.file = file;
    }

    public static SpooledFile of(Content content) throws IOException {
        var spooled = new SpooledFile(TemporaryFiles.file("panelbase-upload"));
        try (OutputStream out = Files.newOutputStream(spooled.file)) {
            content.writeTo(out);
        } catch (IOException | RuntimeException failure) {
            spooled.close();
            throw failure;
        }
        return spooled;
    }

    public Path path() {
        return file;
    }

    @Override
    public InputStream open() throws IOException {
        return Files.newInputStream(file);
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(file);
    }
}
