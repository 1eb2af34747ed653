package org.panelbase.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells Western text from that of Windows's other code pages, none of which a file declares. */
final class CodePages {
    static final Charset WESTERN = Charset.forName("windows-1252");

    /** The detector's names, and the supersets that Windows writes. */
    private static final Map<String, String> DETECTED = Map.of(
            "GB18030", "GB18030",
            "BIG5", "x-windows-950",
            "SHIFT_JIS", "windows-31j",
            "EUC-KR", "x-windows-949",
            "WINDOWS-1251", "windows-1251",
            "KOI8-R", "KOI8-R",
            "IBM866", "IBM866",
            "EUC-JP", "EUC-JP");

    /** With fewer bytes beyond ASCII, the detector is often sure and wrong. */
    private static final int MIN_NON_ASCII_BYTES = 16;

    private static final int MAX_SAMPLE_BYTES = 1 << 16;
    private static final int MIN_SAMPLE_BYTES = 1 << 12;

    /** The second byte of a two-byte character can be an ASCII letter. */
    private static final Pattern DENSE = Pattern.compile("(?:[\\x80-\\xff][\\x40-\\x7e]?){4,16}");

    private static final Pattern WESTERN_WORD = Pattern.compile(
            "(?!.*[\\x80-\\xff]{4})[\\x40-\\x7e\\x8a\\x8c\\x8e\\x92\\x9a\\x9c\\x9e\\xc0-\\xff]+", Pattern.DOTALL);

    private CodePages() {}

    /** As in a browser, Latin-1 stands for Windows-1252, and GB2312 for its superset. */
    static Optional<Charset> named(String name) {
        if (name.matches("(?i)iso-8859-1|latin-?1|(us-)?ascii")) {
            return Optional.of(WESTERN);
        }
        String known = name.matches("(?i)gb2312|gbk") ? "GB18030" : name;
        boolean usable = known.matches("(?i)(?!utf|unicode)[a-z][\\w-]*") && Charset.isSupported(known);
        return usable ? Optional.of(Charset.forName(known)) : Optional.empty();
    }

    /** Whether the bytes hold a word that no Western language has. A row of dashes or no-break spaces is no word. */
    static boolean looksForeign(byte[] bytes) {
        return DENSE.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                .results()
                .anyMatch(run -> run.group()
                                        .chars()
                                        .filter(unit -> unit >= 0x80)
                                        .distinct()
                                        .count()
                                >= 3
                        && !WESTERN_WORD.matcher(run.group()).matches());
    }

    /** A sample chooses the code page, and all the bytes must then be valid in it. */
    static Optional<Charset> detect(byte[] bytes, boolean whole) {
        byte[] sample = sampleOf(bytes);
        if (IntStream.range(0, sample.length).filter(at -> sample[at] < 0).count() < MIN_NON_ASCII_BYTES) {
            return Optional.empty();
        }
        var detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .map(DETECTED::get)
                .map(Charset::forName)
                .filter(charset -> !charset.newDecoder()
                        .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
                        .isError());
    }

    private static byte[] sampleOf(byte[] bytes) {
        try {
            return bytes.length <= MAX_SAMPLE_BYTES ? bytes : wordsBeyondAscii(new ByteArrayInputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A sample of a large file, whose foreign words may be far apart: each once, or a few times if there are few. */
    static byte[] wordsBeyondAscii(InputStream file) throws IOException {
        var sample = new StringBuilder();
        var seen = new HashSet<String>();
        var word = new StringBuilder();
        boolean isForeign = false;
        byte[] buffer = new byte[MAX_SAMPLE_BYTES];
        for (int read = file.read(buffer); read >= 0 && sample.length() < MAX_SAMPLE_BYTES; read = file.read(buffer)) {
            for (int at = 0; at < read; at++) {
                // No second byte of a two-byte character is below @.
                if (buffer[at] < 0 || buffer[at] >= '@') {
                    word.append((char) Byte.toUnsignedInt(buffer[at]));
                    isForeign |= buffer[at] < 0;
                } else {
                    if (isForeign && (seen.add(word.toString()) || sample.length() < MIN_SAMPLE_BYTES)) {
                        sample.append(word).append((char) buffer[at]);
                    }
                    word.setLength(0);
                    isForeign = false;
                }
            }
            if (word.length() > MAX_SAMPLE_BYTES) {
                break;
            }
        }
        return sample.append(word).toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
