package org.panelbase.datasheet.specs;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.spec.Spec;
import org.panelbase.text.wording.Phrases;

/** Notes whether an outline includes its brackets, board or touch panel. Of two outlines, a housing must hold the larger. */
final class Brackets {
    private static final Pattern WITH = Phrases.named("sizes.with-fittings");
    private static final Pattern WITHOUT = Phrases.named("sizes.without-fittings");

    private Brackets() {}

    static void settle(SpecReadings readings) {
        for (Spec side : List.of(Spec.OUTLINE_WIDTH, Spec.OUTLINE_HEIGHT, Spec.THICKNESS)) {
            List<SpecReading> all = readings.remove(side);
            SpecReading overall = all.stream()
                    .max(Comparator.comparingDouble(SpecReading::nominal))
                    .filter(largest -> largest.nominal() > all.get(0).nominal())
                    .filter(largest ->
                            largest.line().has(WITH) || all.get(0).line().has(WITHOUT))
                    .orElse(null);
            for (SpecReading reading : all) {
                readings.add(
                        reading.equals(overall)
                                ? noted(reading, true)
                                        .ranked(all.get(0).rank() - reading.rank() + 1)
                                        .doubting(
                                                "The sheet gives the size with and without fittings. This is the larger.")
                                : noted(
                                        reading,
                                        overall == null && !reading.line().has(WITHOUT)));
            }
        }
    }

    private static SpecReading noted(SpecReading reading, boolean withFittings) {
        Matcher fittings =
                (withFittings ? WITH : WITHOUT).matcher(reading.line().words());
        return fittings.find()
                ? reading.with(
                        reading.value().withCondition((withFittings ? "with " : "without ") + named(fittings.group())))
                : reading;
    }

    private static String named(String fittings) {
        boolean board = fittings.contains("pcb");
        if (fittings.contains("bracket")) {
            return board ? "board and brackets" : "brackets";
        }
        return board ? "its board" : "its touch panel";
    }
}
