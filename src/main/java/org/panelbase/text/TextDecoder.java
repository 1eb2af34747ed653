package org.panelbase.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.List;
import java.util.Optional;

/**
 * The one place where users' bytes become text: by byte-order mark, else UTF-16 by its zero bytes, else UTF-8 if
 * its characters beyond ASCII are no fewer than the bytes that are invalid in it, else by {@link CodePages}.
 */
public final class TextDecoder {
    private static final int SAMPLE = 1 << 16;
    private static final int LAST_ASCII = 0x7f;
    private static final int LAST_LATIN = 0x17f;
    private static final int CHARACTERS_PER_STRAY = 10;
    private static final List<Charset> MARKED =
            List.of(Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_8, UTF_16LE, UTF_16BE);

    private TextDecoder() {}

    /** For text that is searched and not kept: a code page that cannot be told is read as Windows-1252. */
    public static String decode(byte[] bytes) {
        return decode(bytes, charsetOf(bytes, true).orElse(CodePages.WESTERN));
    }

    /** For text that is kept: a code page that cannot be told is refused. */
    public static String decodeOrRefuse(byte[] bytes) {
        return decode(bytes, charsetOf(bytes, true).orElseThrow(TextDecoder::unknownCodePage));
    }

    /** A stray byte in UTF-8, as left by pasting from another file, is read as Windows-1252. */
    private static String decode(byte[] bytes, Charset charset) {
        int mark = markLength(bytes, charset);
        ByteBuffer content = ByteBuffer.wrap(bytes, mark, bytes.length - mark);
        return (charset.equals(UTF_8) ? AsUtf8.read(content, true).text() : charset.decode(content)).toString();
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
        Charset charset = charsetOf(sample, sample.length < SAMPLE).orElseThrow(TextDecoder::unknownCodePage);
        buffered.skipNBytes(markLength(sample, charset));
        return new InputStreamReader(buffered, charset.newDecoder());
    }

    private static BadInput unknownCodePage() {
        return BadInput.invalid("The text is not in Unicode, and its code page cannot be told. Save it as UTF-8.");
    }

    private static Optional<Charset> charsetOf(byte[] bytes, boolean whole) {
        for (Charset charset : MARKED) {
            if (markLength(bytes, charset) > 0) {
                return Optional.of(charset);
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
            return Optional.of(evenZeros > oddZeros ? UTF_16BE : UTF_16LE);
        }
        AsUtf8 read = AsUtf8.read(ByteBuffer.wrap(bytes), whole);
        if (read.strays() == 0) {
            return Optional.of(UTF_8);
        }
        long valid = read.text()
                        .codePoints()
                        .filter(character -> character > LAST_ASCII)
                        .count()
                - read.strays();
        boolean latin = valid >= read.strays() && read.text().chars().allMatch(character -> character <= LAST_LATIN);
        // Two-byte code pages are often valid UTF-8 by chance, but then give characters of any script.
        if (!latin && valid < (long) CHARACTERS_PER_STRAY * read.strays() && CodePages.looksForeign(bytes)) {
            return CodePages.detect(bytes, whole);
        }
        return Optional.of(valid >= read.strays() ? UTF_8 : CodePages.WESTERN);
    }

    private record AsUtf8(CharBuffer text, int strays) {
        static AsUtf8 read(ByteBuffer bytes, boolean whole) {
            CharsetDecoder decoder = UTF_8.newDecoder();
            CharBuffer text = CharBuffer.allocate(bytes.remaining());
            int strays = 0;
            while (decoder.decode(bytes, text, whole).isError()) {
                text.put(new String(new byte[] {bytes.get()}, CodePages.WESTERN));
                strays++;
            }
            return new AsUtf8(text.flip(), strays);
        }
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
