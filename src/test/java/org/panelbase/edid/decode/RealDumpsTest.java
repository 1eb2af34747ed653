package org.panelbase.edid.decode;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.app.dumps.DecodedEdid;
import org.panelbase.edid.BuiltIn;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidStatus;
import org.panelbase.edid.RealDump;
import org.panelbase.platform.json.Json;

/** Compares the decoder with edid-decode on real dumps. A list of known differences may only shrink. */
class RealDumpsTest {
    /** Its last timing is made of the 0xFF bytes of a damaged block, and Linux skips it. */
    private static final Set<String> READ_DIFFERENTLY = Set.of("MEIC303/7B4AF37B61A6");

    /** They claim EDID 1.5 and 1.19, which edid-decode only remarks on. */
    private static final Set<String> JUDGED_DIFFERENTLY =
            Set.of("CMO1214/C87FD7BCCF31", "LGD4601/67CAD9D5B689", "LGD4601/741EBC8FC2A6");

    @Test
    void readsWhatEdidDecodeReads() {
        assertThat(where(dump -> !agrees(Json.toTree(DecodedEdid.of(dump.decode())), dump.expected(), "")))
                .isEqualTo(READ_DIFFERENTLY);
    }

    @Test
    void flagsJustTheDumpsThatEdidDecodeFails() {
        assertThat(where(dump -> (dump.decode().status() == EdidStatus.VALID)
                        != dump.edidDecodeFailures().isEmpty()))
                .isEqualTo(JUDGED_DIFFERENTLY);
    }

    @Test
    void callsNoWorkingDisplayBroken() {
        assertThat(where(dump -> dump.decode().status() == EdidStatus.BROKEN)).isEmpty();
    }

    @Test
    void takesOnlyDumpsWithAWrongBlockChecksumForDamaged() {
        assertThat(where(dump -> !dump.decode().isIntact()))
                .hasSize(5)
                .isEqualTo(where(dump -> dump.decode().has(EdidCheck.BAD_CHECKSUM)));
    }

    @Test
    void findsAModeForLinuxInEveryDumpWithADetailedTiming() {
        assertThat(where(dump -> EdidDecoder.linuxModes(dump.decode()).isEmpty()))
                .isEqualTo(
                        where(dump -> dump.decode().summary().detailedTimings().isEmpty()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            MISSING_RANGE_LIMITS;   Missing Display Range Limits;
            MISSING_NAME;           Missing Display Product Name;
            EMPTY_DESCRIPTOR;       Empty Descriptor;
            SRGB_MISMATCH;          sRGB is (not )?signaled;
            TEXT_FORMAT;            (String|Product Name|Serial Number):;
            CTA_MISSING_VGA;        Required 640x480;                     PNP09FF/43DB7E9ABD98
            CTA_QUANTIZATION;       RGB Quantization;
            NONZERO_PADDING;        Padding:|filler bytes;
            UNKNOWN_EXTENSION;      Unknown Extension Block;
            OUI_BYTE_ORDER;         Endian-ness;
            HDMI_CONFORMANCE;       HDMI.*(EDID 1.3|TMDS|VIC|VRR);        VIZ1035/E3D96E92AB75
            DISPLAYID_MISSING_DATA; DisplayID: (Missing|DisplayID expects);
            """)
    void flagsThemForTheSameReasons(EdidCheck check, String failure, @Nullable String knownDifference) {
        Predicate<String> same = Pattern.compile(failure).asPredicate();

        assertThat(where(dump -> dump.decode().has(check)
                        != dump.edidDecodeFailures().stream().anyMatch(same)))
                .isEqualTo(knownDifference == null ? Set.of() : Set.of(knownDifference));
    }

    @Test
    void tellsBuiltInPanelsFromMonitors() {
        List<Edid> builtIn = RealDump.all().stream()
                .map(RealDump::decode)
                .filter(BuiltIn::isLikely)
                .toList();

        // The two files are split by maker, so each holds some displays of the other kind.
        assertThat(builtIn).hasSizeBetween(4850, 4909);
        assertThat(builtIn.stream()
                        .map(edid -> edid.identity().displayName())
                        .filter(name -> name.matches(".*(-TV|cTV| PJ|HDMI).*")))
                .isEmpty();
    }

    private static Set<String> where(Predicate<RealDump> test) {
        return RealDump.all().stream()
                .filter(test)
                .map(dump -> dump.source().replaceFirst("^[^/]*/[^/]*/", ""))
                .collect(Collectors.toSet());
    }

    private static boolean agrees(JsonNode found, JsonNode wanted, String key) {
        if (wanted.isObject()) {
            return wanted.propertyStream()
                    .allMatch(field -> agrees(found.path(field.getKey()), field.getValue(), field.getKey()));
        }
        if (wanted.isArray()) {
            return found.size() == wanted.size()
                    && IntStream.range(0, wanted.size())
                            .allMatch(index -> agrees(found.get(index), wanted.get(index), key));
        }
        if (wanted.isFloatingPointNumber()) {
            return Math.abs(found.asDouble() - wanted.asDouble()) <= (key.equals("refreshHz") ? 0.002 : 0.0002);
        }
        return wanted.isNull() ? found.isMissingNode() : wanted.asText().equals(found.asText());
    }
}
