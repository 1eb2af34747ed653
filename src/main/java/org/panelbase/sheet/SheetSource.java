package org.panelbase.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that can be read more than once, since its layout has to be found before its rows are read. */
@FunctionalInterface
public interface SheetSource {
    InputStream open() throws IOException;

    static SheetSource of(byte[] file) {
        return () -> new ByteArrayInputStream(file);
    }

    static SheetSource of(String pasted) {
        return of(pasted.getBytes(UTF_8));
    }

    static SheetSource of(Path file) {
        return () -> Files.newInputStream(file);
    }
}
