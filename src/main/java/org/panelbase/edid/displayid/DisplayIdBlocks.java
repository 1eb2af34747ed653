package org.panelbase.edid.displayid;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidField;
import org.panelbase.edid.EdidFinding.Cost;
import org.panelbase.edid.block.Checksums;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.DisplayIdModes;
import org.panelbase.edid.block.DisplayIdTimings;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.cta.CtaBlocks;

/** The DisplayID extension blocks of one EDID. Each holds a section with a header and a checksum of its own. */
public final class DisplayIdBlocks {
    private static final int DATA_START = 5;
    private static final int MAX_LENGTH = 121;
    private static final int DATA_BLOCK_HEADER = 3;
    private static final String[] PRODUCT_TYPES = {
        "not given", "test equipment", "panel", "monitor", "television", "repeater", "direct-drive monitor"
    };
    private static final String[] USES = {
        "not given",
        "test equipment",
        "generic display",
        "television",
        "desktop display",
        "gaming display",
        "presentation display",
        "virtual reality headset",
        "augmented reality headset"
    };

    private final DisplayFacts facts;
    private final CtaBlocks cta;
    private final Set<DisplayIdKind> seen = EnumSet.noneOf(DisplayIdKind.class);
    private @Nullable Region first;
    private int sections;
    private boolean hasPreferredTiming;

    public DisplayIdBlocks(DisplayFacts facts, CtaBlocks cta) {
        this.facts = facts;
        this.cta = cta;
    }

    /** The bytes that the section's own checksum covers, with that checksum last. */
    public static Region section(Region block) {
        return block.at(1, DATA_START + Math.min(block.u8(2), MAX_LENGTH));
    }

    /** Linux stops reading DisplayID at the first section that is too long or fails its checksum. */
    public static boolean hasSoundSection(Region block) {
        return block.u8(2) <= MAX_LENGTH && section(block).sumsToZero();
    }

    public void read(Region block) {
        readHeader(block);
        int length = Math.min(block.u8(2), MAX_LENGTH);
        Region rest = block.at(DATA_START, length);
        while (rest.length() >= DATA_BLOCK_HEADER && (rest.u8(0) != 0 || rest.u8(2) != 0)) {
            int size = DATA_BLOCK_HEADER + rest.u8(2);
            if (size > rest.length()) {
                rest.flag(
                        EdidCheck.BAD_LENGTH,
                        "A DisplayID data block declares " + size + " bytes where " + rest.length() + " are left.");
                break;
            }
            readDataBlock(rest.at(0, size), block.bits(1, 7, 4));
            rest = rest.from(size);
        }
        block.report().section("End of DisplayID block");
        readFiller(rest);
        checkSection(block);
        readFiller(block.at(DATA_START + length + 1, MAX_LENGTH - length));
    }

    public void finish() {
        if (first == null) {
            return;
        }
        if (first.u8(4) != sections - 1) {
            first.at(4)
                    .flag(
                            EdidCheck.DISPLAYID_HEADER,
                            "DisplayID declares " + FieldText.count(first.u8(4), "further section") + " and has "
                                    + (sections - 1) + ".");
        }
        List<String> missing = missingData(first.bits(1, 7, 4) >= 2, first.u8(3));
        if (!missing.isEmpty()) {
            first.at(0, DATA_START)
                    .flag(EdidCheck.DISPLAYID_MISSING_DATA, "DisplayID lacks " + FieldText.list(missing) + ".");
        }
    }

    private List<String> missingData(boolean secondVersion, int productType) {
        List<String> missing = new ArrayList<>();
        boolean isDisplay = secondVersion ? productType >= 2 : productType >= 2 && productType != 5;
        if (isDisplay && !seen.contains(DisplayIdKind.PARAMETERS) && !seen.contains(DisplayIdKind.PARAMETERS_2)) {
            missing.add("display parameters");
        }
        if (isDisplay && !seen.contains(DisplayIdKind.TYPE_I) && !seen.contains(DisplayIdKind.TYPE_VII)) {
            missing.add("detailed timings");
        }
        boolean tiled = seen.contains(DisplayIdKind.TILES) || seen.contains(DisplayIdKind.TILES_2);
        if (tiled && !seen.contains(DisplayIdKind.PRODUCT) && !seen.contains(DisplayIdKind.PRODUCT_2)) {
            missing.add("the product that the tile belongs to");
        }
        if (!hasPreferredTiming) {
            missing.add("a preferred timing");
        }
        return missing;
    }

    private void readHeader(Region block) {
        block.at(1).field("Version", () -> block.bits(1, 7, 4) + "." + block.bits(1, 3, 0));
        block.at(2).field("Length", () -> FieldText.count(block.u8(2), "byte"));
        block.at(3).field("Product type", () -> FieldText.choice(block.u8(3), productTypes(block)));
        block.at(4).field("Further sections", () -> String.valueOf(block.u8(4)));
        sections++;
        if (first == null) {
            first = block;
            if (block.u8(3) == 0) {
                block.at(3).flag(EdidCheck.DISPLAYID_HEADER, "The first DisplayID section gives no product type.");
            } else if (block.u8(3) >= productTypes(block).length) {
                block.at(3)
                        .flag(EdidCheck.RESERVED_VALUE, "DisplayID product type " + block.u8(3) + " is not assigned.");
            }
        } else if (block.u16(3) != 0) {
            block.at(3, 2).flag(EdidCheck.DISPLAYID_HEADER, "A further DisplayID section is headed like a first one.");
        }
    }

    private static String[] productTypes(Region block) {
        return block.bits(1, 7, 4) >= 2 ? USES : PRODUCT_TYPES;
    }

    private void readDataBlock(Region dataBlock, int majorVersion) {
        DisplayIdKind kind = DisplayIdKind.of(dataBlock.u8(0));
        seen.add(kind);
        dataBlock.report().section("DisplayID: " + kind.label());
        Region payload = dataBlock.from(DATA_BLOCK_HEADER);
        dataBlock
                .at(0, DATA_BLOCK_HEADER)
                .field("Tag", () -> FieldText.hex(dataBlock.u8(0)) + ", " + FieldText.count(payload.length(), "byte"));
        if (!kind.belongsTo(majorVersion)) {
            dataBlock
                    .at(0)
                    .flag(
                            EdidCheck.DISPLAYID_WRONG_VERSION,
                            "Tag " + FieldText.hex(dataBlock.u8(0)) + " does not belong in DisplayID " + majorVersion
                                    + ".");
        }
        if (!kind.allowsPayloadOf(payload.length())) {
            dataBlock
                    .at(2)
                    .flag(
                            EdidCheck.BAD_LENGTH,
                            "The DisplayID data block \"" + kind.label() + "\" cannot hold "
                                    + FieldText.count(payload.length(), "byte") + ".");
        }
        int extraBytes = dataBlock.bits(1, 6, 4);
        switch (kind) {
            case PRODUCT, PRODUCT_2 -> IdentityBlocks.readProduct(payload, kind == DisplayIdKind.PRODUCT_2, facts);
            case SERIAL -> IdentityBlocks.readSerial(payload, facts);
            case TEXT -> IdentityBlocks.readText(payload, facts);
            case CONTAINER -> payload.field("Container ID", EdidField.Scope.SERIAL, payload::hex);
            case TILES, TILES_2 -> IdentityBlocks.readTiles(payload, facts);
            case VENDOR, VENDOR_2 -> IdentityBlocks.readVendor(payload, facts);
            case PARAMETERS -> ParameterBlocks.readFirstVersion(payload, facts);
            case PARAMETERS_2 -> ParameterBlocks.readSecondVersion(payload, dataBlock.bit(1, 7), facts);
            case INTERFACE_FEATURES -> ParameterBlocks.readInterfaceFeatures(payload);
            case POWER_SEQUENCE -> ParameterBlocks.readPowerSequence(payload);
            case BRIGHTNESS -> ParameterBlocks.readBrightness(payload);
            case TYPE_I -> hasPreferredTiming |= DisplayIdTimings.readTypeI(payload, facts);
            case TYPE_II -> hasPreferredTiming |= DisplayIdTimings.readTypeII(payload, facts);
            case TYPE_VI -> hasPreferredTiming |= DisplayIdTimings.readTypeVi(payload, facts);
            case TYPE_VII -> hasPreferredTiming |= DisplayIdTimings.readTypeVii(payload, extraBytes, facts);
            case TYPE_V -> RateBlocks.readFormulaTimings(payload, 7, 2, facts);
            case TYPE_IX -> RateBlocks.readFormulaTimings(payload, 6, 1, facts);
            case TYPE_IV, TYPE_VIII -> DisplayIdModes.readCodes(dataBlock.at(1), payload, facts);
            case TYPE_X -> DisplayIdModes.readTypeX(dataBlock.at(1), payload, facts);
            case CTA_TIMINGS -> RateBlocks.readCtaMap(payload, facts);
            case RANGE_LIMITS -> RateBlocks.readRangeLimits(payload, facts);
            case DYNAMIC_RANGE -> RateBlocks.readDynamicRange(payload, facts);
            case ADAPTIVE_SYNC -> RateBlocks.readAdaptiveSync(payload, extraBytes, facts);
            case CTA -> cta.readEmbedded(payload);
            default -> payload.raw("Data");
        }
    }

    /** Some makers keep a unit's serial number here. */
    private static void readFiller(Region filler) {
        if (filler.isAll(0)) {
            filler.raw("Padding");
            return;
        }
        filler.field("Padding", EdidField.Scope.SERIAL, filler::hex);
        filler.flag(EdidCheck.NONZERO_PADDING, "The unused part of the DisplayID block is not all zeros.");
    }

    private void checkSection(Region block) {
        if (block.u8(2) > MAX_LENGTH) {
            String found = "A DisplayID section of " + block.u8(2) + " bytes does not fit a block.";
            block.at(2).flag(EdidCheck.BAD_LENGTH, found, costOfIgnoring(block));
        }
        Checksums.read(
                section(block),
                "DisplayID checksum",
                EdidCheck.DISPLAYID_CHECKSUM,
                "the DisplayID section",
                () -> costOfIgnoring(block));
    }

    private Cost costOfIgnoring(Region block) {
        return Cost.warning(
                block.sumsToZero()
                        ? EdidCheck.DISPLAYID_CHECKSUM.effect() + " " + facts.lossOf(block)
                        : "Linux does not get this far, since the block around it is not sound either.");
    }
}
