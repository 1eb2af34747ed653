package org.panelbase.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

    @ParameterizedTest
    @CsvSource({
        "GBK, 型号 备注 友达光电 已经停产",
        "Big5, 型號 備註 友達光電 已經停產",
        "windows-31j, 型番 備考 生産終了のため代替品を探す",
        "x-windows-949, 모델 비고 단종 예정 대체품 필요",
        "windows-1251, Модель Примечание снят с производства",
        "KOI8-R, Модель Примечание снят с производства",
        "windows-1250, błyszcząca",
        "windows-1250, Ilość żółć Łódź",
        "ISO-8859-2, błyszcząca powierzchnia ilość",
        "windows-1250, Počet kusů",
        "windows-1250, Výměna displeje",
        "ISO-8859-2, Množství náhradních součástek",
        "windows-1250, Kijelző mennyiség",
        "windows-1250, Preţ bucăţi",
        "windows-1250, Količina sljedeći",
        "windows-1254, Açıklama değiştirildi",
        "windows-1252, PRICE£ £ea 3 m³h 25ºC 25ºc Nº Ømax ¼in ©acme Luminance¹ cd/m² µs ¿Qué? ¡Sí!",
        "windows-1252, 2ème Pièce lineær très où menù più señal você peças opções Høj skærm Verð þarf",
        "windows-1252, Nový Müller",
        "windows-1252, määräävä hétérogénéité Größenänderung d’été ––––– ±5°C…±2°C ½×¼"
    })
    void readsTheCodePagesOfWindows(String charset, String words) throws IOException {
        String text = "model;remark\nB156HAN07.0;" + words + "\n";
        byte[] bytes = text.getBytes(Charset.forName(charset));
        assertThat(TextDecoder.decodeOrRefuse(bytes)).isEqualTo(text);
        assertThat(TextDecoder.reader(new ByteArrayInputStream(bytes)).read(CharBuffer.allocate(1000)))
                .isEqualTo(text.length());
    }

    @ParameterizedTest
    @CsvSource({"GBK, 电源电压", "windows-31j, 電源電圧", "x-windows-949, 전원", "windows-1251, Питание"})
    void refusesTooLittleOfACodePageRatherThanGuessing(String charset, String word) {
        byte[] bytes = ("1,VDD," + word).getBytes(Charset.forName(charset));
        assertThatThrownBy(() -> TextDecoder.decodeOrRefuse(bytes)).hasMessageContaining("Save it as UTF-8");
        assertThatThrownBy(() -> TextDecoder.reader(new ByteArrayInputStream(bytes)))
                .isInstanceOf(BadInput.class);
        assertThat(TextDecoder.decode(bytes)).startsWith("1,VDD,");
    }

    @ParameterizedTest
    @CsvSource({"GBK, 型号 备注 友达光电 已经停产", "windows-31j, 型番 備考 生産終了のため代替品を探す", "windows-1251, Модель снят с производства"})
    void tellsTheCodePageOfALargeFileWhereverItsForeignWordsAre(String charset, String words) {
        String late = "B156HAN07.0;active\n".repeat(20_000) + words + "\n";
        String throughout = ("B156HAN07.0;" + words + "\n").repeat(20_000);

        for (String text : List.of(late, throughout)) {
            assertThat(TextDecoder.decodeOrRefuse(text.getBytes(Charset.forName(charset))))
                    .isEqualTo(text);
        }
    }

    @Test
    void refusesWordsThatTwoCodePagesReadEquallyWell() {
        byte[] romanianOrTurkish = "1;paşa".getBytes(Charset.forName("windows-1254"));

        assertThatThrownBy(() -> TextDecoder.decodeOrRefuse(romanianOrTurkish)).hasMessageContaining("cannot be told");
    }

    @Test
    void refusesALargeFileThatLeavesItsCodePageAfterTheSample() {
        byte[] bytes = "型号 备注 友达光电 已经停产\n".repeat(20_000).getBytes(Charset.forName("GBK"));
        bytes[bytes.length - 1] = (byte) 0xFF;

        assertThatThrownBy(() -> TextDecoder.decodeOrRefuse(bytes)).hasMessageContaining("Save it as UTF-8");
    }

    private static void assertReads(byte[] bytes) throws IOException {
        var streamed = new StringWriter();
        TextDecoder.reader(new ByteArrayInputStream(bytes)).transferTo(streamed);
        assertThat(streamed.toString()).isEqualTo(TEXT);
        assertThat(TextDecoder.decode(bytes)).isEqualTo(TEXT);
    }
}
