package org.panelbase.app.dumps;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.BadInput;

/** Reads a form's pair of a text area and a file field. */
final class DumpFields {
    /** Two dumps of 5 MB, for the diff. {@link EdidReader} holds each to its own limit. */
    static final int FORM_MEGABYTES = 11;

    private DumpFields() {}

    static boolean isChosen(@Nullable FileUpload file) {
        return file != null && !file.fileName().isEmpty();
    }

    /** A chosen file wins, since the text area may still hold the last paste. */
    static byte[] bytesOf(@Nullable String text, @Nullable FileUpload file) throws IOException {
        if (file != null && isChosen(file)) {
            return Files.readAllBytes(file.filePath());
        }
        if (text == null || text.isBlank()) {
            throw BadInput.invalid("Paste a dump or choose a file.");
        }
        return text.getBytes(UTF_8);
    }
}
