package org.panelbase.benchmark;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.panelbase.app.catalog.ReferenceRecords;
import org.panelbase.panel.Lifecycle;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.panel.PanelNames;
import org.panelbase.panel.PictureFigures;
import org.panelbase.panel.Procurement;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * Made-up panels for the benchmark, the same ones in every run. Each is a whole record, built on a shipped panel with
 * its format, figures, ranges and connector varied. Their makers are called "Synthetic".
 */
public final class SyntheticCatalogue {
    private static final int MAKERS = 30;
    private static final List<Lifecycle> LIFECYCLES = List.of(Lifecycle.values());
    private static final double[] INCHES = {
        3.5, 4.3, 5, 5.7, 7, 8, 10.1, 11.6, 12.1, 12.5, 13.3, 13.3, 14, 14, 14, 15.6, 15.6, 15.6, 15.6, 16, 17.3, 21.5,
        23.8, 27, 32, 43
    };
    private static final int[][] PIXELS = {
        {320, 240},
        {480, 272},
        {800, 480},
        {1024, 600},
        {1280, 720},
        {1280, 800},
        {1366, 768},
        {1366, 768},
        {1600, 900},
        {1920, 1080},
        {1920, 1080},
        {1920, 1080},
        {1920, 1200},
        {2560, 1440},
        {3840, 2160}
    };
    private static final double[][] BACKLIGHT_VOLTS = {{5, 21}, {5, 21}, {6, 21}, {7, 21}, {7.5, 20}, {10.8, 13.2}};
    private static final double[][] PWM_HERTZ = {
        {100, 20000}, {200, 10000}, {200, 10000}, {190, 2000}, {200, 1000}, {9500, 10500}
    };
    private static final double[][] CELSIUS = {{0, 50}, {0, 50}, {0, 50}, {0, 60}, {-20, 70}, {-30, 85}};
    private static final double[] NITS = {200, 220, 250, 250, 300, 300, 350, 400, 500, 1000};

    private final List<Panel> shipped = ReferenceRecords.all();

    public static String id(int number) {
        return PanelNames.id(maker(number), model(number));
    }

    public Panel panel(int number) {
        var random = new SplittableRandom(number);
        Panel real = shipped.get(random.nextInt(shipped.size()));
        PanelBuilder panel = real.toBuilder()
                .named(maker(number), model(number))
                .aiRead(false)
                .notes(List.of("Synthetic benchmark data. No such panel exists."))
                .connectors(SyntheticConnectors.draw(real, random))
                .procurement(new Procurement(
                        LIFECYCLES.get(random.nextInt(LIFECYCLES.size())),
                        null,
                        random.nextInt(4) == 0 ? List.of("PN-" + (1_000_000 + number)) : List.of()));
        format(panel, real, random);
        double nits = NITS[random.nextInt(NITS.length)];
        set(panel, Spec.LUMINANCE, nits * 0.85, nits, null);
        set(panel, Spec.CONTRAST, null, 100.0 * random.nextInt(4, 16), null);
        if (real.specs().containsKey(Spec.BACKLIGHT_VOLTAGE)) {
            range(panel, Spec.BACKLIGHT_VOLTAGE, BACKLIGHT_VOLTS, random);
            range(panel, Spec.PWM_FREQUENCY, PWM_HERTZ, random);
        }
        range(panel, Spec.OPERATING_TEMPERATURE, CELSIUS, random);
        int odd = random.nextInt(20);
        if (odd == 0) {
            panel.without(Spec.LOGIC_VOLTAGE);
        } else if (odd == 1) {
            set(panel, Spec.LOGIC_VOLTAGE, 4.5, 5.0, 5.5);
        }
        return panel.build();
    }

    /** Near the real panel's size, and with no more pixels than its interface carries. */
    private static void format(PanelBuilder panel, Panel real, SplittableRandom random) {
        double across = real.figure(Spec.PIXELS_HORIZONTAL).orElseThrow();
        double down = real.figure(Spec.PIXELS_VERTICAL).orElseThrow();
        double realInches = PictureFigures.of(real).inches().doubleValue();
        List<int[]> formats = Arrays.stream(PIXELS)
                .filter(format -> isWithin(format[0] * format[1] / (across * down), 0.3, 1.01))
                .toList();
        double[] sizes = Arrays.stream(INCHES)
                .filter(size -> isWithin(size / realInches, 0.6, 1.5))
                .toArray();
        int[] pixels = formats.get(random.nextInt(formats.size()));
        double inches = sizes[random.nextInt(sizes.length)];
        double pitch = inches * 25.4 / Math.hypot(pixels[0], pixels[1]);
        double width = pixels[0] * pitch + random.nextInt(6, 20);
        double height = pixels[1] * pitch + random.nextInt(12, 32);
        double clocksAcross = pixels[0] * real.figure(Spec.H_ACTIVE).orElse(across) / across;
        double rate = real.figure(Spec.FRAME_RATE).orElse(60.0);
        Map.ofEntries(
                        Map.entry(Spec.PIXELS_HORIZONTAL, (double) pixels[0]),
                        Map.entry(Spec.PIXELS_VERTICAL, (double) pixels[1]),
                        Map.entry(Spec.DIAGONAL, inches * 25.4),
                        Map.entry(Spec.ACTIVE_WIDTH, pixels[0] * pitch),
                        Map.entry(Spec.ACTIVE_HEIGHT, pixels[1] * pitch),
                        Map.entry(Spec.PITCH_HORIZONTAL, pitch),
                        Map.entry(Spec.PITCH_VERTICAL, pitch),
                        Map.entry(Spec.H_ACTIVE, clocksAcross),
                        Map.entry(Spec.H_BLANKING, 160.0),
                        Map.entry(Spec.H_TOTAL, clocksAcross + 160),
                        Map.entry(Spec.V_ACTIVE, (double) pixels[1]),
                        Map.entry(Spec.V_BLANKING, 30.0),
                        Map.entry(Spec.V_TOTAL, pixels[1] + 30.0),
                        Map.entry(Spec.PIXEL_CLOCK, (clocksAcross + 160) * (pixels[1] + 30) * rate / 1e6))
                .forEach((spec, figure) -> set(panel, spec, null, figure, null));
        set(panel, Spec.OUTLINE_WIDTH, width - 0.5, width, width + 0.5);
        set(panel, Spec.OUTLINE_HEIGHT, height - 0.5, height, height + 0.5);
        set(panel, Spec.THICKNESS, null, null, random.nextInt(24, 100) / 10.0);
        set(panel, Spec.WEIGHT, null, null, Math.rint(inches * inches * random.nextDouble(1.2, 4)));
        panel.without(Spec.PIXEL_CLOCK_LIMIT).timingModes(List.of());
        if (pixels[1] != down) {
            panel.edid(null);
        }
    }

    private static boolean isWithin(double ratio, double least, double most) {
        return ratio >= least && ratio <= most;
    }

    private static void range(PanelBuilder panel, Spec spec, double[][] ranges, SplittableRandom random) {
        double[] range = ranges[random.nextInt(ranges.length)];
        set(panel, spec, range[0], null, range[1]);
    }

    private static void set(PanelBuilder panel, Spec spec, Double min, Double typ, Double max) {
        panel.spec(
                spec,
                SpecValue.of(decimal(min), decimal(typ), decimal(max), spec.unit())
                        .withSource("2.1", null));
    }

    private static BigDecimal decimal(Double figure) {
        return figure == null ? null : Decimals.rounded(figure, figure < 1 ? 5 : 2);
    }

    /** A few makers make most panels. */
    private static String maker(int number) {
        double share = new SplittableRandom(-1L - number).nextDouble();
        return "Synthetic %02d".formatted(1 + (int) (share * share * MAKERS));
    }

    private static String model(int number) {
        var random = new SplittableRandom(number + (1L << 32));
        String letters =
                random.ints(4, 'A', 'Z' + 1).mapToObj(Character::toString).collect(Collectors.joining());
        return "%c%03d%s%05d.%d"
                .formatted(letters.charAt(0), random.nextInt(70, 270), letters.substring(1), number / 10, number % 10);
    }
}
