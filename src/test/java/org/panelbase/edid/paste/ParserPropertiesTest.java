package org.panelbase.edid.paste;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.panelbase.app.dumps.DecodedEdid;
import org.panelbase.edid.Edid;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.decode.EdidDiff;
import org.panelbase.edid.decode.Mending;
import org.panelbase.platform.json.Json;
import org.panelbase.text.BadInput;

/** No bytes and no text make a parser throw, or do work out of proportion to their size. */
class ParserPropertiesTest {
    private static final byte[] EVERY_KIND = SampleEdid.panel()
            .descriptor(1, "000000fd00283c434310040a202020202020")
            .cta("4201 10 e200c0 23090701 6b030c001000003c20002001 67d85dc401788000 e60605016060 00 e20f01")
            .displayId("13", SampleEdid.DISPLAY_ID_TIMING + "01000c700d8a078007380400784e77")
            .displayId("20", "2b0006050030ef0000 810004e305c080")
            .extension("1001010101" + SampleEdid.FULL_HD)
            .bytes();
    private static final List<String> PIECES = List.of(
            "00ffffffffffff00",
            "00 ff ff ff ff ff ff 00",
            "ff00 ffff ffff 00ff",
            "0,255,255,255,255,255,255,0",
            "AP///////wA",
            ":10000000",
            "\n",
            "\n*\n",
            "00000000",
            "7fffffff",
            "99999999999999999999",
            "0x",
            "ff",
            "0",
            " ",
            "\t",
            "|",
            ":",
            ",",
            "/*",
            "*/",
            "\\",
            "=",
            "-",
            "\u0000",
            "٣",
            "\uD83D",
            "00010111",
            "Header",
            "b'\\x00" + "\\xff".repeat(6) + "\\x00",
            "HKR,EDID_OVERRIDE,\"1\",1,",
            "S1",
            "@7fff ",
            "0 to 999 => x\"FF\",",
            "others => 8'h00;",
            "XX",
            "Block 1, X:",
            "Checksum: 0x");

    /** Each byte of a text is copied and tokenised by several forms; a quadratic one would take thousands. */
    private static final int MAX_ALLOCATED_PER_BYTE = 1500;

    @Property(seed = "1", tries = 300)
    void anyBytesDecode(@ForAll @Size(max = 600) byte[] bytes) {
        assertSound(EdidDecoder.decode(bytes));
        readOrRefuse(() -> EdidReader.find(bytes));
    }

    @Property(seed = "2", tries = 3000)
    void anyDamageDecodes(@ForAll long seed) {
        var random = new Random(seed);
        byte[] bytes = EVERY_KIND.clone();
        for (int changes = 1 + random.nextInt(40); changes > 0; changes--) {
            // Tags and lengths stand near the start of a block.
            int offset = Edid.BLOCK_SIZE * random.nextInt(5) + random.nextInt(1 + random.nextInt(Edid.BLOCK_SIZE));
            bytes[offset] = (byte) random.nextInt(random.nextBoolean() ? 0x30 : 0x100);
        }
        Edid edid =
                EdidDecoder.decode(random.nextInt(4) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);

        assertSound(edid);
        assertThat(Mending.withoutSerials(edid)).hasSameSizeAs(edid.bytes());
        assertThat(EdidDiff.of(edid, edid).differences()).isEmpty();
        if (Mending.canMend(edid)) {
            assertThat(Mending.canMend(EdidDecoder.decode(Mending.mend(edid)))).isFalse();
        }
    }

    @Property(seed = "3", tries = 1000)
    void anyTextIsReadOrRefused(@ForAll("pieces") List<String> pieces) {
        readOrRefuse(() -> EdidReader.find(String.join("", pieces)));
    }

    @Property(seed = "4", tries = 1500)
    void anyDamagedPasteIsReadOrRefused(@ForAll PasteForm form, @ForAll long seed) {
        var random = new Random(seed);
        var text = new StringBuilder(form.write(Arrays.copyOf(EVERY_KIND, 256)));
        for (int changes = 1 + random.nextInt(5); changes > 0; changes--) {
            int start = random.nextInt(text.length());
            text.replace(start, start + random.nextInt(20), PIECES.get(random.nextInt(PIECES.size())));
        }
        readOrRefuse(() -> EdidReader.find(text.toString()));
    }

    @Property(seed = "5", tries = 60)
    void repetitionCostsMemoryOnlyInProportion(@ForAll("pieces") @Size(min = 1, max = 4) List<String> pieces) {
        String unit = String.join("", pieces);
        String text = unit.repeat(50_000 / unit.length());
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();

        try {
            EdidReader.find(text);
        } catch (BadInput refusal) {
            assertThat(refusal.detail()).isNotBlank();
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before)
                .isLessThan((long) MAX_ALLOCATED_PER_BYTE * text.length());
    }

    @Example
    void rowsThatNeverFollowTheirStarCostNoMore() {
        repetitionCostsMemoryOnlyInProportion(List.of("0000000 ff00 ffff ffff 00ff 0000 0000 0000 0000\n*\nfff\n"));
    }

    @Provide
    Arbitrary<List<String>> pieces() {
        return Arbitraries.of(PIECES).list().ofMaxSize(200);
    }

    private static void readOrRefuse(Supplier<List<Edid>> reading) {
        try {
            reading.get().forEach(ParserPropertiesTest::assertSound);
        } catch (BadInput refusal) {
            assertThat(refusal.detail()).isNotBlank();
        }
    }

    private static void assertSound(Edid edid) {
        int length = edid.bytes().length;
        assertThat(edid.findings()).allMatch(finding -> finding.offset() + finding.length() <= length);
        assertThat(EdidDecoder.fields(edid)).allMatch(field -> field.offset() + field.length() <= length);
        assertThat(Json.write(DecodedEdid.of(edid))).doesNotContain("\"NaN\"", "Infinity\"");
    }
}
