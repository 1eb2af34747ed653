package org.panelbase.benchmark;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.panelbase.app.dumps.Libraries;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.Zips;

/** Made-up dumps for the benchmark, the same ones in every run. Each model has two. */
final class SyntheticLibrary {
    private static final int PANELS_PER_ENTRY = 10;
    private static final int[][] MILLIMETRES = {
        {256, 144}, {294, 165}, {309, 174}, {309, 174}, {344, 193}, {344, 194}, {344, 194}, {345, 215}, {382, 215}
    };
    private static final int[][] PIXELS = {{1366, 768}, {1920, 1080}, {1920, 1080}, {1920, 1200}, {2560, 1440}};
    private static final int[] HERTZ = {60, 60, 60, 90, 120, 144};
    private static final String[] MAKER_CODES = {"06af", "09e5", "0dae", "30e4", "4c83", "4d10"};

    private SyntheticLibrary() {}

    /** How many entries go with a catalogue of this size. */
    static int sizeFor(int panels) {
        return panels / PANELS_PER_ENTRY;
    }

    static String model(int entry) {
        return "SY%06dLB-1".formatted(entry / 2 * 7919 % 1_000_000);
    }

    static String id(int entry) {
        return Libraries.entryId(dump(entry));
    }

    static byte[] zip(int from, int to) {
        return Zips.of(
                IntStream.range(from, to).mapToObj(entry -> dump(entry).bytes()).toList());
    }

    private static SampleEdid dump(int entry) {
        var random = new SplittableRandom(entry / 2);
        int[] size = MILLIMETRES[random.nextInt(MILLIMETRES.length)];
        int[] pixels = PIXELS[random.nextInt(PIXELS.length)];
        return SampleEdid.panel(model(entry), "%04x".formatted(entry & 0xFFFF))
                .set(8, MAKER_CODES[random.nextInt(MAKER_CODES.length)])
                .set(17, "%02x".formatted(random.nextInt(18, 35)))
                .set(20, random.nextInt(4) == 0 ? "80" : "a5")
                .set(27, "%02x".formatted(random.nextInt(0x90, 0xB0)))
                .mode(pixels[0], pixels[1], HERTZ[random.nextInt(HERTZ.length)])
                .size(size[0], size[1]);
    }
}
