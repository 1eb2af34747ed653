package org.panelbase.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one place where users' bytes become text. A byte-order mark decides first, then the zero bytes of UTF-16, and
 * valid UTF-8 is taken as that. Other text goes to {@link LatinCodePages}, and if it looks foreign to {@link CodePages}.
 * Either may fail to tell its code page. The rest is UTF-8 if its valid characters beyond ASCII are no fewer than its
 * stray bytes, and else Windows-1252.
 */
public final class TextDecoder {
    private static final int SAMPLE = 1 << 16;
    private static final int MAX_MARK_LENGTH = 4;
    private static final int LAST_ASCII = 0x7f;
    private static final int LAST_LATIN = 0x17f;
    private static final int CHARACTERS_PER_STRAY = 10;
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

    /** The character of each byte in Windows-1252. */
    private static final String WESTERN_CHARACTERS = westernCharacters();

    /**
     * A file's encoding.
     *
     * @param decoded the text, if telling the encoding took decoding it
     */
    private record Encoding(Charset charset, @Nullable CharBuffer decoded) {
        static Encoding of(Charset charset) {
            return new Encoding(charset, null);
        }

        String textOf(byte[] bytes) {
            if (decoded != null) {
                return decoded.toString();
            }
            int mark = markLength(bytes, charset);
            ByteBuffer content = ByteBuffer.wrap(bytes, mark, bytes.length - mark);
            return (charset.equals(UTF_8) ? AsUtf8.read(content, true).text() : charset.decode(content)).toString();
        }
    }

    private TextDecoder() {}

    /** For text that is only searched or shown: a code page that cannot be told is read as Windows-1252. */
    public static String decode(byte[] bytes) {
        return encodingOf(bytes, true).orElse(Encoding.of(CodePages.WESTERN)).textOf(bytes);
    }

    /** For text that is kept: a code page that cannot be told is refused. */
    public static String decodeOrRefuse(byte[] bytes) {
        return encodingOf(bytes, true).orElseThrow(TextDecoder::unknownCodePage).textOf(bytes);
    }

    /**
     * Reads a stream whose first 64 KiB decide the encoding. Later bytes that do not fit it throw a
     * {@link java.nio.charset.CharacterCodingException}, rather than turning into other characters.
     */
    public static Reader reader(InputStream stream) throws IOException {
        var buffered = new BufferedInputStream(stream, SAMPLE);
        buffered.mark(SAMPLE);
        byte[] sample = buffered.readNBytes(SAMPLE);
        buffered.reset();
        return reader(
                buffered,
                encodingOf(sample, sample.length < SAMPLE)
                        .orElseThrow(TextDecoder::unknownCodePage)
                        .charset());
    }

    /** Reads a stream as strictly, in the encoding that {@link #charsetOf} has found. */
    public static Reader reader(InputStream stream, Charset charset) throws IOException {
        var buffered = new BufferedInputStream(stream, SAMPLE);
        buffered.mark(MAX_MARK_LENGTH);
        byte[] start = buffered.readNBytes(MAX_MARK_LENGTH);
        buffered.reset();
        buffered.skipNBytes(markLength(start, charset));
        return new InputStreamReader(buffered, charset.newDecoder());
    }

    /**
     * The encoding of a file that can be read twice, told by its words beyond ASCII wherever they are.
     *
     * @param declared the code page that the file names, if any, which counts unless the bytes are plainly Unicode
     */
    public static Charset charsetOf(InputStream file, String declared) throws IOException {
        byte[] start = file.readNBytes(SAMPLE);
        boolean isStartEnough = start.length < SAMPLE
                || MARKED.stream().anyMatch(charset -> markLength(start, charset) > 0)
                || IntStream.range(0, SAMPLE).anyMatch(at -> start[at] == 0);
        byte[] sample = isStartEnough
                ? start
                : CodePages.wordsBeyondAscii(new SequenceInputStream(new ByteArrayInputStream(start), file));
        Optional<Charset> told = encodingOf(sample, start.length < SAMPLE).map(Encoding::charset);
        boolean isUnicode = told.filter(MARKED::contains).isPresent();
        return (isUnicode ? told : CodePages.named(declared).or(() -> told)).orElseThrow(TextDecoder::unknownCodePage);
    }

    private static BadInput unknownCodePage() {
        return BadInput.invalid("The text is not in Unicode, and its code page cannot be told. Save it as UTF-8.");
    }

    private static Optional<Encoding> encodingOf(byte[] bytes, boolean whole) {
        for (Charset charset : MARKED) {
            if (markLength(bytes, charset) > 0) {
                return Optional.of(Encoding.of(charset));
            }
        }
        int pairs = Math.min(bytes.length, SAMPLE) / 2;
        int evenZeros = 0;
        int oddZeros = 0;
        for (int pair = 0; pair < pairs; pair++) {
            evenZeros += bytes[2 * pair] == 0 ? 1 : 0;
            oddZeros += bytes[2 * pair + 1] == 0 ? 1 : 0;
        }
        if (Math.abs(evenZeros - oddZeros) * 2 > pairs) {
            return Optional.of(Encoding.of(evenZeros > oddZeros ? UTF_16BE : UTF_16LE));
        }
        AsUtf8 read = AsUtf8.read(ByteBuffer.wrap(bytes), whole);
        var utf8 = new Encoding(UTF_8, read.text());
        if (read.strays() == 0) {
            return Optional.of(utf8);
        }
        long valid = read.text()
                        .codePoints()
                        .filter(character -> character > LAST_ASCII)
                        .count()
                - read.strays();
        boolean latin = valid >= read.strays() && read.text().chars().allMatch(character -> character <= LAST_LATIN);
        // Two-byte code pages are often valid UTF-8 by chance, but then give characters of any script.
        if (!latin && valid < (long) CHARACTERS_PER_STRAY * read.strays()) {
            List<Charset> pages = LatinCodePages.betterThanWestern(bytes);
            if (!pages.isEmpty()) {
                return pages.size() == 1 ? Optional.of(Encoding.of(pages.get(0))) : Optional.empty();
            }
            if (CodePages.looksForeign(bytes)) {
                return CodePages.detect(bytes, whole).map(Encoding::of);
            }
        }
        return Optional.of(valid >= read.strays() ? utf8 : Encoding.of(CodePages.WESTERN));
    }

    /** A stray byte in UTF-8, as left by pasting from another file, is read as Windows-1252. */
    private record AsUtf8(CharBuffer text, int strays) {
        static AsUtf8 read(ByteBuffer bytes, boolean whole) {
            CharsetDecoder decoder = UTF_8.newDecoder();
            CharBuffer text = CharBuffer.allocate(bytes.remaining());
            int strays = 0;
            while (decoder.decode(bytes, text, whole).isError()) {
                text.put(WESTERN_CHARACTERS.charAt(Byte.toUnsignedInt(bytes.get())));
                strays++;
            }
            return new AsUtf8(text.flip(), strays);
        }
    }

    private static String westernCharacters() {
        var bytes = new byte[256];
        for (int value = 0; value < bytes.length; value++) {
            bytes[value] = (byte) value;
        }
        return new String(bytes, CodePages.WESTERN);
    }

    private static int markLength(byte[] bytes, Charset charset) {
        if (!MARKED.contains(charset)) {
            return 0;
        }
        byte[] mark = "\uFEFF".getBytes(charset);
        boolean marked = bytes.length >= mark.length
                && ByteBuffer.wrap(bytes, 0, mark.length).equals(ByteBuffer.wrap(mark));
        return marked ? mark.length : 0;
    }
}
