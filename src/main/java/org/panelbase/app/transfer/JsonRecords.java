package org.panelbase.app.transfer;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.function.Consumer;
import org.panelbase.app.catalog.PanelWriter;
import org.panelbase.text.BadInput;

/**
 * Cuts a text into its top-level JSON objects, whether they are one to a line, indented or in an array. Unlike a
 * parser it goes on after a malformed one, so that one reading reports the faults of every line.
 */
final class JsonRecords {
    private static final int MAX_LENGTH = 4 * PanelWriter.MAX_MEGABYTES * 1_000_000;
    private static final String BETWEEN_RECORDS = " \t\r\n,[]\uFEFF";

    /** The text is anything that stood between two records, if it does not start with a brace. */
    record Piece(int line, String text) {}

    private final Consumer<Piece> consumer;
    /** Not a StringBuilder, whose checks on each character took a fifth of an import. */
    private char[] text = new char[1 << 16];

    private int length;
    private int line = 1;
    private int firstLine;
    private int depth;
    private char previous;
    private boolean quoted;
    private boolean escaped;

    private JsonRecords(Consumer<Piece> consumer) {
        this.consumer = consumer;
    }

    static void split(Reader reader, Consumer<Piece> consumer) throws IOException {
        var records = new JsonRecords(consumer);
        char[] buffer = new char[1 << 16];
        for (int read = reader.read(buffer); read >= 0; read = reader.read(buffer)) {
            for (int index = 0; index < read; index++) {
                records.accept(buffer[index]);
            }
        }
        records.finish();
    }

    private void accept(char character) {
        boolean startsLine = previous == '\n' || previous == '\r';
        // A brace in the first column starts a record, unless it continues a list.
        if (startsLine && (depth == 0 || (character == '{' && !continuesList()))) {
            finish();
        }
        if (length > 0 || BETWEEN_RECORDS.indexOf(character) < 0) {
            append(character);
        }
        if (character == '\r' || (character == '\n' && previous != '\r')) {
            line++;
            quoted = false;
        }
        previous = character;
    }

    private boolean continuesList() {
        int last = length - 1;
        while (last > 0 && Character.isWhitespace(text[last])) {
            last--;
        }
        return line > firstLine + 1 && "[,".indexOf(text[last]) >= 0;
    }

    private void append(char character) {
        if (length == 0) {
            firstLine = line;
        }
        if (length == MAX_LENGTH) {
            throw BadInput.tooLarge(
                    "The panel on line " + firstLine + " takes more than " + PanelWriter.MAX_MEGABYTES + " MB.");
        }
        if (length == text.length) {
            text = Arrays.copyOf(text, 2 * length);
        }
        text[length++] = character;
        if (quoted) {
            quoted = escaped || character != '"';
            escaped = !escaped && character == '\\';
        } else if (character == '"') {
            quoted = true;
        } else if (character == '{') {
            depth++;
        } else if (character == '}' && --depth == 0) {
            finish();
        }
    }

    private void finish() {
        if (length > 0) {
            consumer.accept(new Piece(firstLine, new String(text, 0, length).strip()));
        }
        length = 0;
        depth = 0;
        quoted = false;
        escaped = false;
    }
}
