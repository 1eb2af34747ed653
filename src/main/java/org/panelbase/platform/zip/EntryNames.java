package org.panelbase.platform.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.panelbase.text.TextDecoder;

/** The paths in a zip. Windows writes them in the code page of its language, and the zip does not say which. */
final class EntryNames {
    private static final Pattern LATIN = Pattern.compile("[\\p{IsLatin}\\p{IsCommon}]*+");

    /** Western Windows names the files of a zip as DOS did. 850 has the letters of 437 at the same places, and more. */
    private static final Charset WESTERN_DOS = Charset.forName("IBM850");

    private EntryNames() {}

    static List<String> of(List<ZipArchiveEntry> entries) {
        Iterator<String> guessed = inCodePage(entries.stream()
                        .filter(entry -> inUnicode(entry).isEmpty())
                        .toList())
                .iterator();
        var names = new ArrayList<String>();
        for (ZipArchiveEntry entry : entries) {
            names.add(inUnicode(entry).orElseGet(guessed::next).replace('\\', '/'));
        }
        return names;
    }

    /** macOS writes UTF-8 without setting the flag that says so. */
    private static Optional<String> inUnicode(ZipArchiveEntry entry) {
        byte[] name = entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField path
                ? path.getUnicodeName()
                : entry.getRawName();
        try {
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(name)).toString());
        } catch (CharacterCodingException otherEncoding) {
            return Optional.empty();
        }
    }

    /** One name is too short to tell a code page by, so all are decoded as one text. */
    private static List<String> inCodePage(List<ZipArchiveEntry> entries) {
        byte[] all = entries.stream()
                .map(entry -> "/" + new String(entry.getRawName(), ISO_8859_1).replaceAll("[\\x00-\\x1f]", "_"))
                .collect(Collectors.joining("\n"))
                .getBytes(ISO_8859_1);
        String text = TextDecoder.decode(all);
        boolean fromWindows = entries.stream().anyMatch(entry -> entry.getPlatform() != ZipArchiveEntry.PLATFORM_UNIX);
        if (fromWindows && LATIN.matcher(text).matches()) {
            text = new String(all, WESTERN_DOS);
        }
        // The slash in front kept the first name from passing for a byte-order mark.
        return text.lines().map(line -> line.substring(1)).toList();
    }
}
