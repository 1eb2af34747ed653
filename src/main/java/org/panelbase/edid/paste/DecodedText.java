package org.panelbase.edid.paste;

import java.util.regex.Pattern;

/** Skips edid-decode's description of each block, so that the bytes quoted in it are not read as another dump. */
final class DecodedText {
    private static final Pattern HEADING =
            Pattern.compile("Block \\d{1,3}, (?!Bytes)[\\w -]{1,60}(?:\\(0x\\w\\w\\))?:");

    private DecodedText() {}

    static void remove(PastedLines lines) {
        int heading = -1;
        for (int index = 0; index < lines.count(); index++) {
            String line = lines.get(index);
            if (line.contains("Block ") && HEADING.matcher(line).find()) {
                heading = index;
            } else if (line.contains("(hex)")) {
                // The description was cut off, and the next dump begins.
                heading = -1;
            } else if (heading >= 0 && line.contains("Checksum: 0x")) {
                lines.take(heading, index + 1);
                // DisplayID has a checksum of its own, indented, before that of the block.
                heading = line.startsWith("  ") ? index : -1;
            }
        }
    }
}
