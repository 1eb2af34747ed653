package org.panelbase.edid.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.Timings;

/** The display range limits descriptor (E-EDID 1.4, section 3.10.3.3). */
public final class RangeLimits {
    private static final int DEFAULT_GTF = 0;
    private static final int LIMITS_ONLY = 1;
    private static final int SECONDARY_GTF = 2;
    private static final int CVT = 4;
    private static final int RATE_OFFSET = 255;
    private static final byte[] PADDING = "\n      ".getBytes(UTF_8);

    private final Region bytes;
    private final int revision;
    private final int minHz;
    private final int maxHz;
    private final int minKhz;
    private final int maxKhz;
    private final int maxClockMhz;

    RangeLimits(Region bytes, int revision) {
        this.bytes = bytes;
        this.revision = revision;
        int vertical = revision >= 4 ? bytes.bits(4, 1, 0) : 0;
        int horizontal = revision >= 4 ? bytes.bits(4, 3, 2) : 0;
        minHz = bytes.u8(5) + (vertical == 3 ? RATE_OFFSET : 0);
        maxHz = bytes.u8(6) + (vertical >= 2 ? RATE_OFFSET : 0);
        minKhz = bytes.u8(7) + (horizontal == 3 ? RATE_OFFSET : 0);
        maxKhz = bytes.u8(8) + (horizontal >= 2 ? RATE_OFFSET : 0);
        maxClockMhz = 10 * bytes.u8(9);
    }

    /** Those of an EDID's base block. */
    public static Optional<RangeLimits> of(byte[] edid) {
        Region base = Region.of(edid);
        return Descriptors.areaOf(base).pieces(Timings.DESCRIPTOR_SIZE).stream()
                .filter(descriptor -> descriptor.u16(0) == 0 && descriptor.u8(3) == Descriptors.RANGE_LIMITS)
                .findFirst()
                .map(descriptor -> new RangeLimits(descriptor, base.u8(BaseBlock.REVISION)));
    }

    /** 0 if it is not given. */
    public int maxClockMhz() {
        return maxClockMhz;
    }

    public int minLineKhz() {
        return minKhz;
    }

    public int maxLineKhz() {
        return maxKhz;
    }

    void read(boolean continuous, DisplayFacts facts) {
        facts.refreshRange(minHz, maxHz);
        bytes.at(5, 2).field("Refresh rate", () -> minHz + " to " + maxHz + " Hz");
        bytes.at(7, 2).field("Line rate", () -> minKhz + " to " + maxKhz + " kHz");
        bytes.at(9).field("Greatest pixel clock", () -> maxClockMhz == 0 ? "not given" : maxClockMhz + " MHz");
        int formula = bytes.u8(10);
        bytes.at(10)
                .field(
                        "Formula",
                        () -> FieldText.choice(formula, "GTF", "none, limits only", "secondary GTF", "", "CVT"));
        switch (formula) {
            case SECONDARY_GTF -> bytes.from(11).field("Secondary curve", this::describeCurve);
            case CVT -> readCvt();
            default -> readPadding();
        }
        if (minHz > maxHz || minKhz > maxKhz) {
            bytes.at(5, 4).flag(EdidCheck.BAD_RANGE_LIMITS, "A least rate is above the greatest.");
        }
        if (maxClockMhz == 0 && revision >= 4) {
            bytes.at(9).flag(EdidCheck.BAD_RANGE_LIMITS, "The greatest pixel clock is not given.");
        }
        checkFormula(formula, continuous);
    }

    void checkTimings(List<DetailedTiming> timings, Region edid) {
        for (DetailedTiming timing : timings) {
            long rate = Math.round(timing.refreshHz());
            if (rate < minHz || rate > maxHz || (maxClockMhz > 0 && timing.pixelClockKhz() > 1000 * maxClockMhz)) {
                edid.at(timing.offset(), 2)
                        .flag(
                                EdidCheck.OUTSIDE_RANGE_LIMITS,
                                timing.describe() + " lies outside the limits of " + minHz + " to " + maxHz + " Hz and "
                                        + maxClockMhz + " MHz.");
                return;
            }
        }
    }

    private void checkFormula(int formula, boolean continuous) {
        Region at = bytes.at(10);
        if (formula > SECONDARY_GTF && formula != CVT) {
            at.flag(EdidCheck.BAD_RANGE_LIMITS, "Timing formula " + FieldText.hex(formula) + " is not assigned.");
        } else if (revision < 4 && formula != DEFAULT_GTF && formula != SECONDARY_GTF) {
            at.flag(EdidCheck.BAD_RANGE_LIMITS, "Range limits of kind " + formula + " need EDID 1.4.");
        } else if (revision >= 4 && formula != LIMITS_ONLY && !continuous) {
            at.flag(EdidCheck.BAD_RANGE_LIMITS, "A timing formula is offered by a display with fixed frequencies.");
        }
    }

    private void readPadding() {
        bytes.from(11).raw("Padding");
        if (!bytes.from(11).holds(PADDING)) {
            bytes.from(11)
                    .flag(EdidCheck.MALFORMED_DESCRIPTOR, "The range limits do not end in a line feed and spaces.");
        }
    }

    private String describeCurve() {
        return "from " + 2 * bytes.u8(12) + " kHz: C " + FieldText.decimal(bytes.u8(13) / 2.0) + ", M " + bytes.u16(14)
                + ", K " + bytes.u8(16) + ", J " + FieldText.decimal(bytes.u8(17) / 2.0);
    }

    private void readCvt() {
        bytes.at(11).field("CVT version", () -> bytes.bits(11, 7, 4) + "." + bytes.bits(11, 3, 0));
        bytes.at(12)
                .field(
                        "Exact greatest clock",
                        () -> FieldText.decimal(maxClockMhz - bytes.bits(12, 7, 2) / 4.0) + " MHz");
        int width = 8 * (bytes.u8(13) | (bytes.bits(12, 1, 0) << 8));
        bytes.at(12, 2).field("Greatest width", () -> width == 0 ? "no limit" : width + " pixels");
        bytes.at(14)
                .field(
                        "Aspect ratios",
                        () -> FieldText.flags(bytes.bits(14, 7, 3), "15:9", "5:4", "16:10", "16:9", "4:3"));
        bytes.at(15)
                .field(
                        "Preferred aspect ratio",
                        () -> FieldText.choice(bytes.bits(15, 7, 5), "4:3", "16:9", "16:10", "5:4", "15:9"));
        bytes.at(15).field("Blanking", () -> FieldText.flags(bytes.bits(15, 4, 3), "standard", "reduced"));
        bytes.at(16)
                .field(
                        "Scaling",
                        () -> FieldText.flags(
                                bytes.bits(16, 7, 4),
                                "vertical stretch",
                                "vertical shrink",
                                "horizontal stretch",
                                "horizontal shrink"));
        bytes.at(17).field("Preferred refresh rate", () -> bytes.u8(17) + " Hz");
    }
}
