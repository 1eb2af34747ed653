package org.panelbase.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextDecoderTest {
    private static final String TEXT = "Luminance;300 cd/m²\r\nTemperature;50 °C ±2\r\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void readsAnUnmarkedFile(String charset) throws IOException {
        assertReads(TEXT.getBytes(Charset.forName(charset)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void dropsAByteOrderMark(String charset) throws IOException {
        assertReads(("\uFEFF" + TEXT).getBytes(Charset.forName(charset)));
    }

    @Test
    void refusesAStreamThatChangesItsEncodingRatherThanGarblingIt() {
        byte[] late = ("a".repeat(100_000) + "°C").getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(
                        () -> TextDecoder.reader(new ByteArrayInputStream(late)).transferTo(Writer.nullWriter()))
                .isInstanceOf(CharacterCodingException.class);
    }

    @Test
    void aStrayByteDoesNotGarbleUtf8() {
        byte[] mixed = "Géfä 50 ?C".getBytes(StandardCharsets.UTF_8);
        mixed[mixed.length - 2] = (byte) '°';
        assertThat(TextDecoder.decode(mixed)).isEqualTo("Géfä 50 °C");
        assertThatThrownBy(() ->
                        TextDecoder.reader(new ByteArrayInputStream(mixed)).transferTo(Writer.nullWriter()))
                .isInstanceOf(CharacterCodingException.class);
    }

    private static void assertReads(byte[] bytes) throws IOException {
        var streamed = new StringWriter();
        TextDecoder.reader(new ByteArrayInputStream(bytes)).transferTo(streamed);
        assertThat(streamed.toString()).isEqualTo(TEXT);
        assertThat(TextDecoder.decode(bytes)).isEqualTo(TEXT);
    }
}
