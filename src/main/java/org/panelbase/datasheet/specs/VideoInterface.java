package org.panelbase.datasheet.specs;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.pins.BusNames;
import org.panelbase.datasheet.pins.PrintedPinTable;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.pinout.Bus;
import org.panelbase.pinout.PairLine;
import org.panelbase.pinout.Signal;
import org.panelbase.pinout.Wire;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.wording.Phrases;

/** Reads the video interface: from the pins, since headings are often copied from another model, and else from the words. */
final class VideoInterface {
    private static final Pattern LABEL = Wording.label("prose.interface", Spec.INTERFACE_TYPE);
    private static final Pattern LANES = Phrases.named("prose.lanes");
    private static final Pattern CHANNELS = Phrases.named("prose.channels");
    private static final Pattern VERSION = Phrases.named("prose.edp-version");
    private static final Pattern RATE = Phrases.named("prose.link-rate");
    private static final Map<String, String> NUMBERS =
            Map.of("one", "1", "single", "1", "two", "2", "dual", "2", "four", "4");
    private static final int MIN_PIXEL_BITS = 12;

    private VideoInterface() {}

    static void read(
            Datasheet sheet, List<ParameterEntry> entries, Optional<PrintedPinTable> pins, SpecReadings readings) {
        pins.ifPresent(table -> fromPins(table, readings));

        for (ParameterEntry entry : entries) {
            if (entry.says(LABEL) && ModulePart.of(entry) != ModulePart.TOUCH) {
                fromLabel(entry, readings);
            }
        }
        boolean takesCommands = pins.filter(
                        table -> (table.has(Wire.WR) || table.has(Wire.DC)) && !table.has(Wire.PCLK))
                .isPresent();
        if (readings.best(Spec.INTERFACE_TYPE).isEmpty() && !takesCommands) {
            fromProse(sheet, readings);
        }
        Bus bus = readings.best(Spec.INTERFACE_TYPE)
                .flatMap(type -> Bus.labelled(type.value().text()))
                .orElse(Bus.RGB);
        if (bus != Bus.RGB) {
            BusNames.mentions(bus, sheet).forEach(line -> details(bus, line, readings));
        }
    }

    private static void fromPins(PrintedPinTable table, SpecReadings readings) {
        List<Signal> signals = table.signals();
        Map<Bus, List<PairLine>> pairs = signals.stream()
                .map(Signal::line)
                .filter(line -> line != null && line.carriesPixels())
                .collect(Collectors.groupingBy(PairLine::bus));
        long pixelBits = signals.stream()
                .filter(signal -> signal.name().matches("[RGB]\\d"))
                .count();
        boolean clocked = table.has(Wire.PCLK);
        boolean synced = table.has(Wire.HSYNC) || table.has(Wire.DE);
        if (pairs.size() == 1) {
            pairs.forEach((bus, lines) -> fromPairs(bus, lines, table, readings));
        } else if (pairs.isEmpty() && (pixelBits >= MIN_PIXEL_BITS || (clocked && synced))) {
            readings.add(type(Bus.RGB, table.start(), SpecReading.FROM_PINS));
            if (pixelBits == 18 || pixelBits == 24) {
                readings.add(SpecReading.number(
                        Spec.COLOR_DEPTH, BigDecimal.valueOf(pixelBits / 3), table.start(), SpecReading.FROM_PINS));
            }
        }
    }

    private static void fromPairs(Bus bus, List<PairLine> lines, PrintedPinTable table, SpecReadings readings) {
        readings.add(type(bus, table.start(), SpecReading.FROM_PINS));
        if (!table.isComplete() || table.hasUnknownPairs()) {
            return;
        }
        long count = bus == Bus.LVDS
                ? lines.stream().map(PairLine::channel).distinct().count()
                : lines.stream()
                        .filter(line -> line.positive() && lines.contains(line.partner()))
                        .distinct()
                        .count();
        if (count == 0) {
            return;
        }
        // Ranked close to a printed lane count, so that a difference is flagged: spare lanes are often wired and
        // unused.
        readings.add(
                SpecReading.number(widthOf(bus), BigDecimal.valueOf(count), table.start(), SpecReading.IN_SUMMARY + 2));
    }

    private static void fromLabel(ParameterEntry entry, SpecReadings readings) {
        String value = Printed.words(entry.value());
        List<Bus> named = Arrays.stream(Bus.values())
                .filter(bus -> BusNames.names(bus, value)
                        || (bus == Bus.RGB && value.contains("rgb") && !value.contains("lvds")))
                .toList();
        if (named.size() == 1) {
            readings.add(type(named.get(0), entry.line(), SpecReading.FROM_PINS - SpecReading.IN_SUMMARY));
        }
    }

    private static void fromProse(Datasheet sheet, SpecReadings readings) {
        BusNames.mostNamed(sheet)
                .map(bus -> type(bus, BusNames.mentions(bus, sheet).get(0), SpecReading.IN_PROSE))
                .ifPresent(type -> readings.add(type.doubting("No pin table confirms it.")));
    }

    private static void details(Bus bus, Line line, SpecReadings readings) {
        boolean overview = line.about(Topic.GENERAL) || line.section().topics().isEmpty();
        Matcher width = (bus == Bus.LVDS ? CHANNELS : LANES).matcher(line.words());
        if (overview && width.find()) {
            var count = new BigDecimal(NUMBERS.getOrDefault(width.group(1), width.group(1)));
            if (widthOf(bus).plausible(count)) {
                readings.add(SpecReading.number(widthOf(bus), count, line, SpecReading.IN_SUMMARY));
            }
        }
        Matcher version = VERSION.matcher(line.words());
        if (version.find()) {
            readings.add(SpecReading.of(
                    Spec.INTERFACE_VERSION,
                    SpecValue.ofText(version.group(1)),
                    line,
                    overview ? SpecReading.IN_SUMMARY : SpecReading.IN_PROSE));
        }
        Matcher rate = RATE.matcher(line.words());
        if (overview && rate.find()) {
            readings.add(
                    SpecReading.number(Spec.LINK_RATE, new BigDecimal(rate.group(1)), line, SpecReading.IN_SUMMARY));
        }
    }

    private static Spec widthOf(Bus bus) {
        return bus == Bus.LVDS ? Spec.CHANNELS : Spec.LANES;
    }

    private static SpecReading type(Bus bus, Line line, int rank) {
        return SpecReading.of(Spec.INTERFACE_TYPE, SpecValue.ofText(bus.label()), line, rank);
    }
}
