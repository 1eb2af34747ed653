package org.panelbase.edid.paste;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.RealDump;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.decode.Mending;
import org.panelbase.testing.InTheBackground;
import org.panelbase.text.BadInput;

/** In any layout the answer is the bytes that were written, or a refusal. -Dlayouts and -Dlayouts.seed widen the search. */
@InTheBackground
class GeneratedLayoutsTest {
    private static final int LAYOUTS = Integer.getInteger("layouts", 400);
    private static final long SEED = Long.getLong("layouts.seed", 1);
    private static final double LEAST_SHARE_READ = 0.98;

    @Test
    void readsSoundBytes() {
        assertReadOrRefused("sound", random -> madeUp(random).bytes());
    }

    @Test
    void readsBytesWithAWrongChecksum() {
        assertReadOrRefused("wrong checksum", random -> {
            byte[] bytes = madeUp(random).bytes();
            bytes[12 + random.nextInt(4)] += (byte) (1 + random.nextInt(255));
            return bytes;
        });
    }

    @Test
    void readsBytesWhoseTextLooksLikeHex() {
        assertReadOrRefused("text like hex", random -> {
            SampleEdid edid = madeUp(random);
            for (int at = 72; at < 126; at += 3) {
                edid.set(
                        at,
                        HexFormat.of()
                                .formatHex(
                                        "%02x ".formatted(random.nextInt(256)).getBytes(UTF_8)));
            }
            return edid.bytes();
        });
    }

    @Test
    void readsRealDumps() {
        List<RealDump> dumps = RealDump.all();

        assertReadOrRefused(
                "real",
                random -> dumps.get(random.nextInt(dumps.size())).decode().bytes());
    }

    @Test
    void proseBelowATableIsNoRowOfIt() {
        byte[] bytes = SampleEdid.panel().bytes();
        var text = new StringBuilder();
        for (int address = 0; address < bytes.length; address++) {
            text.append("Byte\t%03d | %x\n".formatted(address, bytes[address]));
        }

        assertThat(EdidReader.find(text + "00 is the first byte, 127 the last"))
                .extracting(Edid::hex)
                .containsExactly(HexFormat.of().formatHex(bytes));
    }

    @Test
    void refusesARowThatIsLostDoubledOrOutOfOrder() {
        var random = new Random(SEED);
        for (int count = 0; count < LAYOUTS; count++) {
            var layout = new GeneratedLayout(random.nextLong());
            byte[] bytes = madeUp(random).bytes();
            List<String> rows = layout.rows(bytes, bytes);
            if (!layout.isAddressed()) {
                continue;
            }
            int row = 3 + random.nextInt(3);
            switch (random.nextInt(3)) {
                case 0 -> rows.remove(row);
                case 1 -> rows.add(row, rows.get(row));
                default -> Collections.swap(rows, row, row + 1);
            }
            String text = layout.join(rows);

            assertThat(readOrNothing(text)).as(text).isEmpty();
        }
    }

    @Test
    void doubtsAByteThatItsTextContradicts() {
        var random = new Random(SEED);
        for (int count = 0; count < LAYOUTS; count++) {
            var layout = new GeneratedLayout(random.nextLong());
            byte[] original = madeUp(random).bytes();
            byte[] edited = original.clone();
            edited[95 + random.nextInt(7)] = (byte) (random.nextBoolean() ? 0 : 'z');
            String text = layout.join(layout.rows(edited, original));

            if (layout.hasTextColumn()) {
                assertThat(readOrNothing(text))
                        .as(text)
                        .allMatch(edid -> edid.has(EdidCheck.DOUBTFUL_PASTE) && !Mending.canMend(edid));
            }
        }
    }

    private static void assertReadOrRefused(String kind, Function<Random, byte[]> dumps) {
        var random = new Random(SEED + kind.hashCode());
        List<String> misread = new ArrayList<>();
        int read = 0;
        for (int count = 0; count < LAYOUTS; count++) {
            byte[] bytes = dumps.apply(random);
            String text = new GeneratedLayout(random.nextLong()).write(bytes);
            List<Edid> found = readOrNothing(text);
            if (found.stream()
                    .map(Edid::hex)
                    .toList()
                    .equals(List.of(HexFormat.of().formatHex(bytes)))) {
                read += found.get(0).has(EdidCheck.DOUBTFUL_PASTE) ? 0 : 1;
            } else if (!found.isEmpty()) {
                misread.add(text);
            }
        }
        System.out.printf("%s: %d of %d layouts read without doubt, %d misread%n", kind, read, LAYOUTS, misread.size());
        assertThat(misread).isEmpty();
        assertThat(read).isGreaterThanOrEqualTo((int) (LEAST_SHARE_READ * LAYOUTS));
    }

    private static List<Edid> readOrNothing(String text) {
        try {
            return EdidReader.find(text);
        } catch (BadInput refusal) {
            return List.of();
        }
    }

    /** One to three blocks, with any bytes in the serial number and in a maker's own descriptor. */
    static SampleEdid madeUp(Random random) {
        SampleEdid edid =
                SampleEdid.panel().set(10, anyHex(random, 6)).descriptor(1, "0000000f00" + anyHex(random, 13));
        for (int blocks = random.nextInt(3); blocks > 0; blocks--) {
            edid.cta("7f" + anyHex(random, 31));
        }
        return edid;
    }

    private static String anyHex(Random random, int count) {
        byte[] bytes = new byte[count];
        random.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }
}
