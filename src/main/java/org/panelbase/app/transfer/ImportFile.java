package org.panelbase.app.transfer;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.sheet.SheetSource;
import org.panelbase.text.BadInput;
import org.panelbase.text.TextDecoder;

/** Reads the entries of an imported file, which is JSON or the catalogue's sheet. */
final class ImportFile {
    private static final int SAMPLE_LENGTH = 4096;

    /** On any of the first lines, so that stray text above the records is reported as that. */
    private static final Pattern JSON_START = Pattern.compile("(?m)^\\h*+(\\[\\s*+)?\\{\\s*+\"");

    private ImportFile() {}

    static PassedOver read(SheetSource file, PanelStore store, ImportErrors errors, Consumer<ImportEntry> consumer)
            throws IOException {
        if (!isJson(file)) {
            return SheetImport.read(file, store, errors, consumer);
        }
        try (InputStream stream = file.open()) {
            JsonEntries.read(TextDecoder.reader(stream), errors, consumer);
        } catch (CharacterCodingException e) {
            throw BadInput.invalid("The file changes its character encoding part-way. Save it as UTF-8.");
        }
        return new PassedOver();
    }

    private static boolean isJson(SheetSource file) throws IOException {
        try (InputStream stream = file.open()) {
            return JSON_START
                    .matcher(TextDecoder.decode(stream.readNBytes(SAMPLE_LENGTH)))
                    .find();
        }
    }
}
