package org.panelbase.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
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
            "WINDOWS-1251", "windows-1251");

    /** With fewer bytes beyond ASCII, the detector is often sure and wrong. */
    private static final int MIN_NON_ASCII_BYTES = 16;

    private static final int MAX_SAMPLE_BYTES = 1 << 16;
    private static final int MAX_ASCII_RUN = 16;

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

    /** Of a large file, the start with its long runs of ASCII cut short, since the foreign words may be far apart. */
    private static byte[] sampleOf(byte[] bytes) {
        if (bytes.length <= MAX_SAMPLE_BYTES) {
            return bytes;
        }
        var sample = new byte[MAX_SAMPLE_BYTES];
        int length = 0;
        int asciiRun = 0;
        for (int at = 0; at < bytes.length && length < sample.length; at++) {
            asciiRun = bytes[at] < 0 ? 0 : asciiRun + 1;
            if (asciiRun <= MAX_ASCII_RUN) {
                sample[length++] = bytes[at];
            }
        }
        return Arrays.copyOf(sample, length);
    }
}
