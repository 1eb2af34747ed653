package org.panelbase.datasheet.plain;

import java.util.List;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.datasheet.layout.Unreadable;
import org.panelbase.text.TextDecoder;

/** A datasheet that was converted to text or Markdown. */
public final class TextFile {
    private static final int SAMPLE = 4096;
    private static final int CONTROL_CHARACTERS_PER_SAMPLE = 20;

    private TextFile() {}

    public static List<String> lines(byte[] file) {
        if (file.length == 0) {
            throw new Unreadable(Unreadable.Cause.FORMAT, "The file is empty.");
        }
        Limits.checkText(file.length / 4, 0);
        String text = TextDecoder.decode(file);
        String sample = text.substring(0, Math.min(text.length(), SAMPLE));
        long controls = sample.chars()
                .filter(character -> character < ' ' && !Character.isWhitespace(character))
                .count();
        if (controls * CONTROL_CHARACTERS_PER_SAMPLE > sample.length()) {
            throw new Unreadable(
                    Unreadable.Cause.FORMAT,
                    "The file is neither a PDF nor text. Send the maker's PDF, or its conversion to text or Markdown.");
        }
        Limits.checkText(text.length(), (int) text.lines().count());
        return text.lines().toList();
    }
}
