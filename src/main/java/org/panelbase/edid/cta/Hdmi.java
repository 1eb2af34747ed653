package org.panelbase.edid.cta;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.VideoMode;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.VideoCodeTable;

/** The vendor blocks of HDMI 1.4 and of the HDMI Forum (HDMI 2.x). Each method takes the bytes after the OUI. */
public final class Hdmi {
    private static final int CLOCK_STEP_MHZ = 5;
    private static final int HDMI_1_LIMIT_MHZ = 340;
    private static final int HDMI_2_LIMIT_MHZ = 600;

    private static final int MIN_VRR_UPPER_LIMIT_HZ = 100;
    private static final int OPTIONAL_PART = 4;
    private static final int LAST_LINK_RATE = 6;

    private final int baseRevision;
    private final List<Region> codes = new ArrayList<>();
    private final DisplayFacts facts;
    private @Nullable Region clock;
    private @Nullable Region forumFlags;
    private int endOfFirstBlock;
    private int greatestClockMhz;
    private boolean hasFixedRateLink;

    Hdmi(int baseRevision, DisplayFacts facts) {
        this.baseRevision = baseRevision;
        this.facts = facts;
    }

    /** Two bytes of flags and lengths, then HDMI's own codes, then 3D data. Empty if the block has none. */
    public static Region videoPart(Region data) {
        Region part = data.from(OPTIONAL_PART);
        return part.bit(0, 5) ? part.from(1 + latenciesIn(part).length()) : part.at(0, 0);
    }

    void read(Region data) {
        endOfFirstBlock = data.offset() + data.length();
        data.at(0, 2)
                .field(
                        "Physical address",
                        () -> data.bits(0, 7, 4) + "." + data.bits(0, 3, 0) + "." + data.bits(1, 7, 4) + "."
                                + data.bits(1, 3, 0));
        data.at(2)
                .field(
                        "Supports",
                        () -> FieldText.flags(
                                data.u8(2),
                                "dual-link DVI",
                                "",
                                "",
                                "deep colour in YCbCr",
                                "30 bits",
                                "36 bits",
                                "48 bits",
                                "audio info"));
        if (readClock(data.at(3)) > HDMI_1_LIMIT_MHZ) {
            data.at(3).flag(EdidCheck.HDMI_CONFORMANCE, "The HDMI 1.4 block gives a clock above 340 MHz.");
        }
        readOptionalPart(data.from(OPTIONAL_PART));
        if (baseRevision != 3) {
            data.flag(EdidCheck.HDMI_CONFORMANCE, "HDMI requires EDID 1.3, and this is 1." + baseRevision + ".");
        }
    }

    void readForum(Region dataBlock, Region data) {
        if (dataBlock.offset() != endOfFirstBlock) {
            dataBlock.at(0).flag(EdidCheck.HDMI_CONFORMANCE, "The HDMI 2 block does not follow an HDMI 1.4 block.");
        }
        forumFlags = data.at(3);
        data.at(0).field("Version", () -> String.valueOf(data.u8(0)));
        int clockMhz = readClock(data.at(1));
        if (clockMhz > HDMI_2_LIMIT_MHZ || (clockMhz > 0 && clockMhz <= HDMI_1_LIMIT_MHZ)) {
            data.at(1).flag(EdidCheck.HDMI_CONFORMANCE, "The HDMI 2 block's clock is not between 340 and 600 MHz.");
        }
        data.at(2)
                .field(
                        "Supports",
                        () -> FieldText.flags(
                                data.bits(2, 7, 3),
                                "scrambling at low rates",
                                "",
                                "",
                                "read requests",
                                "status and control channel"));
        hasFixedRateLink = data.bits(3, 7, 4) > 0;
        if (data.bits(3, 7, 4) > LAST_LINK_RATE) {
            data.at(3).flag(EdidCheck.RESERVED_VALUE, "The rate of the fixed-rate link is not assigned.");
        }
        data.at(3)
                .field(
                        "Fixed-rate link",
                        () -> FieldText.choice(
                                data.bits(3, 7, 4),
                                "none",
                                "9 Gbit/s",
                                "18 Gbit/s",
                                "24 Gbit/s",
                                "32 Gbit/s",
                                "40 Gbit/s",
                                "48 Gbit/s"));
        data.at(3).field("Deep colour in 4:2:0", () -> FieldText.flags(data.u8(3), "30 bits", "36 bits", "48 bits"));
        data.at(4)
                .field(
                        "Gaming",
                        () -> FieldText.flags(data.bits(4, 2, 1), "low latency mode", "fast active transport"));
        int minHz = data.bits(5, 5, 0);
        int maxHz = (data.bits(5, 7, 6) << 8) | data.u8(6);
        data.at(5, 2).field("Variable refresh", () -> minHz == 0 ? "none" : minHz + " to " + maxHz + " Hz");
        if (maxHz > 0 && maxHz < MIN_VRR_UPPER_LIMIT_HZ) {
            data.at(5, 2).flag(EdidCheck.HDMI_CONFORMANCE, "The greatest variable refresh rate is under 100 Hz.");
        }
        data.from(7).raw("Compression data");
    }

    void checkClocks() {
        if (clock == null || hasFixedRateLink) {
            return;
        }
        for (DetailedTiming timing : facts.timings()) {
            if (timing.pixelClockKhz() > 1000 * greatestClockMhz) {
                clock.flag(
                        EdidCheck.HDMI_CONFORMANCE,
                        timing.describe() + " needs more than the declared " + greatestClockMhz + " MHz.");
                return;
            }
        }
    }

    /** HDMI's own codes for 4K must be listed as CTA-861 codes too, and the HDMI 2 block must say that they are. */
    void checkCodes(VideoCodes videoCodes) {
        boolean listedTwice = false;
        for (Region code : codes) {
            int equivalent = VideoCodeTable.ofHdmiCode(code.u8(0));
            if (videoCodes.lists(equivalent)) {
                listedTwice = true;
            } else {
                code.flag(
                        EdidCheck.HDMI_CONFORMANCE,
                        "HDMI code " + code.u8(0) + " is not also listed as video code " + equivalent + ".");
            }
        }
        if (forumFlags != null && forumFlags.bit(0, 3) != listedTwice) {
            forumFlags.flag(
                    EdidCheck.HDMI_CONFORMANCE,
                    "The HDMI 2 block's flag for 4K video codes disagrees with the listed codes.");
        }
    }

    /** The first byte says which of latency, interlaced latency and video data follow. */
    private void readOptionalPart(Region part) {
        part.at(0).field("Content types", () -> FieldText.flags(part.u8(0), "graphics", "photo", "cinema", "game"));
        Region latencies = latenciesIn(part);
        latencies.raw("Latencies");
        Region video = part.from(1 + latencies.length());
        if (!part.bit(0, 5)) {
            video.raw("Data");
            return;
        }
        video.at(0, 2).field("3D", () -> video.bit(0, 7) ? "supported" : "not supported");
        Region listed = video.at(2, video.bits(1, 7, 5));
        for (Region code : listed.pieces(1)) {
            VideoMode mode = VideoCodeTable.find(VideoCodeTable.ofHdmiCode(code.u8(0)));
            if (mode != null) {
                facts.mode(code, "HDMI code " + code.u8(0), mode);
                codes.add(code);
            } else {
                code.raw("HDMI code");
                code.flag(EdidCheck.CTA_UNKNOWN_VIDEO_CODE, "HDMI code " + code.u8(0) + " is not assigned.");
            }
        }
        video.from(2 + listed.length()).raw("3D formats");
    }

    private static Region latenciesIn(Region optionalPart) {
        return optionalPart.at(1, (optionalPart.bit(0, 7) ? 2 : 0) + (optionalPart.bit(0, 6) ? 2 : 0));
    }

    private int readClock(Region at) {
        int megahertz = CLOCK_STEP_MHZ * at.u8(0);
        at.field("Greatest TMDS clock", () -> megahertz == 0 ? "not given" : megahertz + " MHz");
        if (megahertz > greatestClockMhz) {
            greatestClockMhz = megahertz;
            clock = at;
        }
        return megahertz;
    }
}
