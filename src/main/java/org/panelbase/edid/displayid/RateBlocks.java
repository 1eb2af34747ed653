package org.panelbase.edid.displayid;

import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.VideoMode;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.VideoCodeTable;

/** DisplayID data blocks that give ranges of rates, or modes by formula. */
final class RateBlocks {
    private static final int ADAPTIVE_SYNC_SIZE = 6;

    private RateBlocks() {}

    /** Types V and IX: width, height and rate, each stored as its value minus 1, after some bytes of options. */
    static void readFormulaTimings(Region payload, int size, int optionBytes, DisplayFacts facts) {
        for (Region bytes : payload.pieces(size)) {
            Region figures = bytes.from(optionBytes);
            facts.mode(bytes, "Mode", VideoMode.progressive(1 + figures.u16(0), 1 + figures.u16(2), 1 + figures.u8(4)));
        }
    }

    /** A bit for each CTA-861 video code from 1, lowest bit first. */
    static void readCtaMap(Region payload, DisplayFacts facts) {
        for (int index = 0; index < 8 * payload.length(); index++) {
            VideoMode mode = VideoCodeTable.find(index + 1);
            if (mode != null && payload.bit(index / 8, index % 8)) {
                facts.mode(payload.at(index / 8), "Code " + (index + 1), mode);
            }
        }
    }

    /** DisplayID 1.3, section 4.5. */
    static void readRangeLimits(Region payload, DisplayFacts facts) {
        readClocks(payload, 100.0);
        payload.at(6, 2).field("Line rate", () -> payload.u8(6) + " to " + payload.u8(7) + " kHz");
        payload.at(8, 2).field("Least horizontal blanking", () -> payload.u16(8) + " pixels");
        readRefresh(payload.at(10, 2), payload.u8(10), payload.u8(11), facts);
        payload.at(12, 2).field("Least vertical blanking", () -> payload.u16(12) + " lines");
    }

    /** DisplayID 2.0, section 4.4. */
    static void readDynamicRange(Region payload, DisplayFacts facts) {
        readClocks(payload, 1000.0);
        readRefresh(payload.at(6, 3), payload.u8(6), payload.u16(7) & 0x3FF, facts);
        payload.at(8).field("Seamless change of rate", () -> payload.bit(8, 7) ? "yes" : "no");
    }

    /** DisplayID 2.1, the Adaptive-Sync data block. */
    static void readAdaptiveSync(Region payload, int extraBytes, DisplayFacts facts) {
        facts.features().add("adaptive sync");
        for (Region range : payload.entries(ADAPTIVE_SYNC_SIZE + extraBytes, "Adaptive sync ranges")) {
            range.at(0)
                    .field(
                            "Kind",
                            () -> (range.bit(0, 0) ? "native range, " : "non-native range, ")
                                    + FieldText.choice(
                                            range.bits(0, 3, 2),
                                            "fixed average rate",
                                            "fixed average and adaptive rate"));
            if (range.bit(0, 3)) {
                range.at(0).flag(EdidCheck.RESERVED_VALUE, "The kind of an adaptive sync range is not assigned.");
            }
            range.at(1).field("Greatest lengthening of a frame", () -> FieldText.decimal(range.u8(1) / 4.0) + " ms");
            readRefresh(range.at(2, 3), range.u8(2), 1 + (range.u16(3) & 0x3FF), facts);
            range.at(5).field("Greatest shortening of a frame", () -> FieldText.decimal(range.u8(5) / 4.0) + " ms");
        }
    }

    private static void readClocks(Region payload, double stepsPerMhz) {
        payload.at(0, 6)
                .field(
                        "Pixel clock",
                        () -> FieldText.decimal((1 + payload.u24(0)) / stepsPerMhz) + " to "
                                + FieldText.decimal((1 + payload.u24(3)) / stepsPerMhz) + " MHz");
    }

    private static void readRefresh(Region bytes, int minHz, int maxHz, DisplayFacts facts) {
        facts.refreshRange(minHz, maxHz);
        bytes.field("Refresh rate", () -> minHz + " to " + maxHz + " Hz");
    }
}
