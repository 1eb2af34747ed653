package org.panelbase.edid.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.RealDump;
import org.panelbase.edid.SampleEdid;

class FailedReadTest {
    @ParameterizedTest(name = "{0} from byte {1} of {2}")
    @CsvSource({
        "0xFF, 0, 128, '', 0",
        "0x00, 0, 256, '', 0",
        "0xFF, 8, 128, '', 0",
        "0xFF, 8, 32, '', 0",
        "0x00, 8, 128, '', 0",
        "0xFF, 11, 256, '', 0",
        "0xFF, 32, 128, EXP, 0",
        "0xFF, 64, 128, EXP, 0",
        "0xFF, 80, 128, EXP, 1",
        "0xFF, 126, 256, EXP, 1"
    })
    void decodesOnlyWhatTheDisplaySent(int idle, int from, int length, String maker, int timings) {
        byte[] dump = Arrays.copyOf(SampleEdid.panel().bytes(), length);
        Arrays.fill(dump, from, length, (byte) idle);

        Edid edid = EdidDecoder.decode(dump);

        assertThat(edid.findings()).extracting(EdidFinding::code).containsExactly(EdidCheck.FAILED_READ);
        assertThat(edid.findings().get(0).offset()).isEqualTo(from);
        assertThat(edid.identity().manufacturer()).isEqualTo(maker);
        assertThat(edid.summary().detailedTimings()).hasSize(timings);
        assertThat(edid.summary().otherModes()).isEmpty();
        assertThat(Mending.obstacle(edid).orElseThrow()).contains("cable", "power");
    }

    @Test
    void aBlockThatEndsInZerosIsNoFailedRead() {
        byte[] dump = SampleEdid.panel().bytes();
        Arrays.fill(dump, 72, 128, (byte) 0);

        assertThat(EdidDecoder.decode(dump).has(EdidCheck.FAILED_READ)).isFalse();
    }

    @Test
    void noRealDumpIsAFailedRead() {
        assertThat(RealDump.all()).noneMatch(dump -> FailedRead.of(dump.bytes()).isPresent());
    }
}
