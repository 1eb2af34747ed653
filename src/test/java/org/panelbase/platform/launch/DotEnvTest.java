package org.panelbase.platform.launch;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DotEnvTest {
    @TempDir
    Path folder;

    static Stream<Arguments> lines() {
        return Stream.of(
                arguments("A=\"two words\"", "two words"),
                arguments("A='two words'", "two words"),
                arguments("export A=b", "b"),
                arguments("  A = b  \r\n", "b"),
                arguments("\uFEFFA=pässwörd", "pässwörd"),
                arguments("A=b # why", "b"),
                arguments("A= # nothing yet", ""),
                arguments("A=#b#c", "#b#c"),
                arguments("A=\" b # c \" # why", " b # c "),
                arguments("A='\"b\"'", "\"b\""),
                arguments("A='b\\\\c'", "b\\\\c"),
                arguments("A=\"C:\\data \\\"b\\\" \\\\\"", "C:\\data \"b\" \\"),
                arguments("A=\"b", "\"b"),
                arguments("A=\"b\"c", "\"b\"c"),
                arguments("A=it's=b", "it's=b"),
                arguments("A=C:\\\\data\\u00e4", "C:\\dataä"),
                arguments("# A=c\nA=d\nA=b", "b"));
    }

    @ParameterizedTest
    @MethodSource("lines")
    void readsTheValueThatWasMeant(String text, String value) throws IOException {
        assertThat(read(text)).isEqualTo(Map.of("A", value));
    }

    @Test
    void readsWhatPowerShellWrites() throws IOException {
        Path file = Files.writeString(folder.resolve(".env"), "\uFEFFA='b'\r\n", UTF_16LE);
        assertThat(DotEnv.read(file)).isEqualTo(Map.of("A", "b"));
    }

    @Test
    void leavesOtherFormsOfPropertiesToQuarkus() throws IOException {
        assertThat(read("A: b\nC=d,\\\n  e")).isEmpty();
    }

    @Test
    void refusesWhatQuarkusWouldFailOn() {
        assertThatThrownBy(() -> read("A=C:\\users")).hasMessageContainingAll("cannot start", "forward slashes");
    }

    @Test
    void aFolderOfThatNameHoldsNoSettings() throws IOException {
        assertThat(DotEnv.read(Files.createDirectory(folder.resolve(".env")))).isEmpty();
    }

    private Map<String, String> read(String text) throws IOException {
        return DotEnv.read(Files.writeString(folder.resolve(".env"), text));
    }
}
