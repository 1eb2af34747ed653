package org.panelbase.edid.base;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.edid.EdidSummary;
import org.panelbase.edid.ImageSize;
import org.panelbase.edid.Primaries;
import org.panelbase.edid.VideoMode;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.ModeCodes;
import org.panelbase.edid.block.Region;

/** The first 128 bytes (VESA E-EDID 1.4, chapter 3). */
public final class BaseBlock {
    public static final String HEADER = "00ffffffffffff00";
    public static final int EXTENSION_COUNT = 126;
    public static final int REVISION = 19;
    public static final int ESTABLISHED_START = 35;

    private static final int LATEST_REVISION = 4;
    public static final List<VideoMode> ESTABLISHED = VideoMode.parseAll("""
            720x400p70 720x400p88 640x480p60 640x480p67 640x480p72 640x480p75 800x600p56 800x600p60
            800x600p72 800x600p75 832x624p75 1024x768i87 1024x768p60 1024x768p70 1024x768p75 1280x1024p75
            1152x870p75""");

    private final Region block;
    private final DisplayFacts facts;
    private final VendorAndProduct product;
    private final DisplayParameters parameters;
    private final Descriptors descriptors;
    private final Primaries primaries;

    /** Decodes the block. */
    public BaseBlock(Region block, DisplayFacts facts) {
        this.block = block;
        this.facts = facts;
        int revision = block.u8(REVISION);
        product = new VendorAndProduct(block, revision);
        parameters = new DisplayParameters(block, revision);
        descriptors = new Descriptors(block, revision, parameters.isContinuous(), facts);

        block.report().section("Product");
        var integrity = new BaseIntegrity(block);
        integrity.readHeader();
        product.read();
        readVersion(block);
        block.report().section("Display");
        parameters.read();
        block.report().section("Colour");
        primaries = ColourPoints.read(block, parameters.claimsSrgb());
        block.report().section("Listed modes");
        ModeCodes.readBitmap(block.at(ESTABLISHED_START, 3), "Established timings", ESTABLISHED, facts);
        ModeCodes.readStandard(standardTimings(block), revision, facts);
        descriptors.read();
        block.report().section("End of base block");
        block.at(EXTENSION_COUNT).field("Extension blocks", () -> String.valueOf(block.u8(EXTENSION_COUNT)));
        integrity.readChecksum();
    }

    /** How many of the eight header bytes are right at a position. */
    public static int headerScore(byte[] bytes, int position) {
        int score = 0;
        for (int index = 0; index < BaseIntegrity.HEADER.length && position + index < bytes.length; index++) {
            score += bytes[position + index] == BaseIntegrity.HEADER[index] ? 1 : 0;
        }
        return score;
    }

    /** As the block gives it, in whole centimetres. */
    public static @Nullable ImageSize screenSize(Region block) {
        return ImageSize.of(10 * block.u8(21), 10 * block.u8(22));
    }

    public static Region standardTimings(Region block) {
        return block.at(38, 16);
    }

    public int revision() {
        return block.u8(REVISION);
    }

    /** Reads a name, serial number or other descriptor that an extension holds among its timings. */
    public void readDisplayDescriptor(Region descriptor) {
        descriptors.readDisplayDescriptor(descriptor);
    }

    /** Runs the checks that need the extensions too, and sums up. */
    public EdidSummary finish(Region edid, List<String> blocks) {
        var sizes = new ImageSizes(edid, facts);
        sizes.check();
        descriptors.checkTimingsAgainstLimits(edid);
        EdidIdentity identity = product.identity(facts);
        if (identity.isBuilt()) {
            block.at(8, 2).flag(EdidCheck.BUILT, "This EDID was built from a panel's record.");
        }
        return new EdidSummary(
                block.u8(18) + "." + revision(),
                identity,
                parameters.input(),
                parameters.bitsPerColor(),
                sizes.best(),
                parameters.gamma(),
                primaries,
                List.copyOf(facts.timings()),
                List.copyOf(facts.modes()),
                facts.refreshRange(),
                facts.maxLuminance(),
                List.copyOf(facts.features()),
                List.copyOf(blocks));
    }

    private static void readVersion(Region block) {
        Region version = block.at(18, 2);
        String number = version.u8(0) + "." + version.u8(1);
        version.field("EDID version", () -> number);
        if (version.u8(0) != 1) {
            version.flag(EdidCheck.UNSUPPORTED_VERSION, "The version is " + number + ".");
        } else if (version.u8(1) > LATEST_REVISION) {
            version.flag(EdidCheck.UNKNOWN_REVISION, "There is no EDID " + number + ".");
        }
    }
}
