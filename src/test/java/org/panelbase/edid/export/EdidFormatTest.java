package org.panelbase.edid.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.panelbase.edid.Compilers;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.paste.EdidReader;

class EdidFormatTest {
    private static final SampleEdid EDID = SampleEdid.panel().displayId("13", SampleEdid.DISPLAY_ID_TIMING);

    @ParameterizedTest
    @EnumSource
    void readsBackUnchanged(EdidFormat format) {
        assertThat(EdidReader.readOne(format.write(EDID.bytes())).hex()).isEqualTo(EDID.hex());
    }

    @Test
    void writesIntelHexRecordsWithChecksums() {
        assertThat(new String(EdidFormat.INTEL_HEX.write(EDID.bytes()), UTF_8))
                .startsWith(":1000000000FFFFFFFFFFFF00171034120000000089\n")
                .endsWith("\n:00000001FF\n");
    }

    @Test
    void theCArrayCompilesToTheSameBytes(@TempDir Path folder) throws Exception {
        String program = new String(EdidFormat.C_ARRAY.write(EDID.bytes()), UTF_8) + """
                #include <stdio.h>
                int main(void) { for (unsigned i = 0; i < sizeof edid; i++) printf("%02x", edid[i]); }
                """;

        assertThat(Compilers.runC(program, folder)).isEqualTo(EDID.hex());
    }
}
