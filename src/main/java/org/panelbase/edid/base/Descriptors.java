package org.panelbase.edid.base;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidField;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.ModeCodes;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.Timings;

/** The four 18-byte descriptors of the base block (E-EDID 1.4, section 3.10). */
final class Descriptors {
    private static final int START = 54;
    private static final int COUNT = 4;
    private static final int PAYLOAD = 5;

    private static final int SERIAL = 0xFF;
    private static final int TEXT = 0xFE;
    static final int RANGE_LIMITS = 0xFD;
    private static final int NAME = 0xFC;
    private static final int WHITE_POINTS = 0xFB;
    private static final int STANDARD_TIMINGS = 0xFA;
    private static final int COLOUR_MANAGEMENT = 0xF9;
    private static final int CVT_CODES = 0xF8;
    private static final int ESTABLISHED_TIMINGS = 0xF7;
    private static final int DUMMY = 0x10;

    private final Region area;
    private final int revision;
    private final boolean continuous;
    private final DisplayFacts facts;
    private boolean named;
    private @Nullable RangeLimits limits;

    Descriptors(Region block, int revision, boolean continuous, DisplayFacts facts) {
        this.area = areaOf(block);
        this.revision = revision;
        this.continuous = continuous;
        this.facts = facts;
    }

    static Region areaOf(Region block) {
        return block.at(START, COUNT * Timings.DESCRIPTOR_SIZE);
    }

    void read() {
        List<Region> descriptors = area.pieces(Timings.DESCRIPTOR_SIZE);
        boolean spwg = descriptors.size() == COUNT && Spwg.isPresent(descriptors.get(2), descriptors.get(3));
        boolean pastTimings = false;
        for (int index = 0; index < descriptors.size(); index++) {
            Region descriptor = descriptors.get(index);
            if (descriptor.u16(0) != 0) {
                if (pastTimings) {
                    descriptor.flag(EdidCheck.DESCRIPTOR_ORDER, "A timing follows a descriptor of another kind.");
                }
                Timings.readDescriptor(descriptor, facts);
            } else if (spwg && index >= 2) {
                Spwg.read(descriptor, index == 2, facts);
                if (descriptors.get(1).u16(0) == 0) {
                    // SPWG puts a second timing first. Without it, readers take these two descriptors for plain text.
                    DescriptorText.check(descriptor.from(PAYLOAD), "An SPWG descriptor, read as text,");
                }
            } else {
                pastTimings = true;
                readDisplayDescriptor(descriptor);
            }
        }
        if (descriptors.size() == COUNT) {
            checkRequired();
        }
    }

    void checkTimingsAgainstLimits(Region edid) {
        if (limits != null) {
            limits.checkTimings(facts.timings(), edid);
        }
    }

    void readDisplayDescriptor(Region descriptor) {
        int tag = descriptor.u8(3);
        descriptor.report().section(titleOf(descriptor));
        if (descriptor.isAll(0)) {
            descriptor.raw("Data");
            descriptor.flag(
                    EdidCheck.EMPTY_DESCRIPTOR, "An unused descriptor is all zeros instead of having tag 0x10.");
            return;
        }
        descriptor.at(0, PAYLOAD).field("Tag", () -> FieldText.hex(tag));
        checkPreamble(descriptor);
        Region payload = descriptor.from(PAYLOAD);
        switch (tag) {
            case SERIAL -> facts.serialText(DescriptorText.read(payload, EdidField.Scope.SERIAL));
            case TEXT -> DescriptorText.readFreeText(payload, facts);
            case NAME -> {
                named = true;
                facts.productName(DescriptorText.read(payload, EdidField.Scope.MODEL));
            }
            case RANGE_LIMITS -> {
                limits = new RangeLimits(descriptor, revision);
                limits.read(continuous, facts);
            }
            case WHITE_POINTS -> RareDescriptors.readWhitePoints(payload);
            case STANDARD_TIMINGS -> ModeCodes.readStandard(payload.at(0, 12), revision, facts);
            case COLOUR_MANAGEMENT -> RareDescriptors.readColourManagement(payload);
            case CVT_CODES -> ModeCodes.readCvt(payload.from(1), facts);
            case ESTABLISHED_TIMINGS -> RareDescriptors.readEstablishedTimings(payload, facts);
            default -> readOpaque(tag, payload);
        }
    }

    private static String titleOf(Region descriptor) {
        int tag = descriptor.u8(3);
        return switch (tag) {
            case SERIAL -> "Serial number";
            case TEXT -> "Text";
            case NAME -> "Product name";
            case RANGE_LIMITS -> "Range limits";
            case WHITE_POINTS -> "White points";
            case STANDARD_TIMINGS, CVT_CODES, ESTABLISHED_TIMINGS -> "More listed modes";
            case COLOUR_MANAGEMENT -> "Colour management";
            default -> {
                if (tag == DUMMY || descriptor.isAll(0)) {
                    yield "Unused descriptor";
                }
                yield tag < DUMMY ? "Manufacturer's descriptor" : "Unknown descriptor";
            }
        };
    }

    private static void readOpaque(int tag, Region payload) {
        payload.raw("Data");
        if (tag == DUMMY && !payload.isAll(0)) {
            payload.flag(EdidCheck.MALFORMED_DESCRIPTOR, "A descriptor marked unused holds data.");
        } else if (tag > DUMMY) {
            payload.flag(EdidCheck.MALFORMED_DESCRIPTOR, "Descriptor tag " + FieldText.hex(tag) + " is not assigned.");
        }
    }

    private void checkPreamble(Region descriptor) {
        boolean holdsOffsets = descriptor.u8(3) == RANGE_LIMITS && revision >= 4;
        if (descriptor.u8(2) != 0 || (descriptor.u8(4) != 0 && !holdsOffsets)) {
            descriptor
                    .at(0, PAYLOAD)
                    .flag(EdidCheck.MALFORMED_DESCRIPTOR, "The bytes beside a descriptor's tag are not zero.");
        }
        if (revision == 0) {
            descriptor.flag(EdidCheck.MALFORMED_DESCRIPTOR, "EDID 1.0 allows only timings as descriptors.");
        }
    }

    private void checkRequired() {
        if (revision >= 3 && area.u16(0) == 0) {
            area.at(0, Timings.DESCRIPTOR_SIZE)
                    .flag(EdidCheck.PREFERRED_TIMING, "The first descriptor is not the preferred timing.");
        }
        if (revision == 3 && !named) {
            area.flag(EdidCheck.MISSING_NAME, "EDID 1.3 requires a product name descriptor, and there is none.");
        }
        if (limits == null && (revision == 3 || (revision > 3 && continuous))) {
            String cause = revision == 3 ? "EDID 1.3" : "A continuous-frequency display";
            area.flag(EdidCheck.MISSING_RANGE_LIMITS, cause + " requires range limits, and there are none.");
        }
    }
}
