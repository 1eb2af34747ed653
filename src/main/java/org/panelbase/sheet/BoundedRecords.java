package org.panelbase.sheet;

import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import org.panelbase.text.BadInput;

/** Stops a parser that is collecting one endless record, before that fills the heap. */
public final class BoundedRecords extends Reader {
    public static final int MAX_CHARACTERS = 2_000_000;

    /** A parser makes an object of each cell, even of an empty one. */
    private static final int MAX_SEPARATORS = 100_000;

    private final Reader text;
    private final int separator;
    private int separators;
    private long characters;
    private int line = 1;

    public BoundedRecords(Reader text) {
        this(text, -1);
    }

    BoundedRecords(Reader text, int separator) {
        this.text = text;
        this.separator = separator;
    }

    public void startRecord(int line) {
        this.line = line;
        characters = 0;
        separators = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int read = text.read(buffer, offset, length);
        characters += Math.max(read, 0);
        if (characters > MAX_CHARACTERS) {
            throw BadInput.tooLarge(String.format(
                    Locale.ROOT,
                    "The record that starts on line %d is longer than %,d characters. Is a quotation mark left open?",
                    line,
                    MAX_CHARACTERS));
        }
        for (int at = offset; at < offset + read; at++) {
            separators += buffer[at] == separator ? 1 : 0;
        }
        SheetLimits.check(separators, MAX_SEPARATORS, "separators in one row");
        return read;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
