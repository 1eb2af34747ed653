package org.panelbase.edid.cta;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidField;
import org.panelbase.edid.VideoMode;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.DisplayIdModes;
import org.panelbase.edid.block.DisplayIdTimings;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.VendorOuis;

/** Walks collections of CTA-861 data blocks, and checks them against each other. */
final class DataBlocks {
    static final int EXTENDED = 7;
    static final int EXTENSION_OVERRIDE = 0x78;

    private static final int ALWAYS_OVERSCANNED = 1;
    private static final int ALWAYS_UNDERSCANNED = 2;

    private final DisplayFacts facts;
    private final VideoCodes videoCodes;
    private final Hdmi hdmi;
    private final Map<DataBlockKind, Region> seen = new EnumMap<>(DataBlockKind.class);

    DataBlocks(int baseRevision, DisplayFacts facts) {
        this.facts = facts;
        this.videoCodes = new VideoCodes(facts);
        this.hdmi = new Hdmi(baseRevision, facts);
    }

    void read(Region collection) {
        int position = 0;
        while (position < collection.length()) {
            int size = 1 + collection.bits(position, 4, 0);
            Region dataBlock = collection.at(position, size);
            if (dataBlock.length() < size) {
                dataBlock.flag(
                        EdidCheck.BAD_LENGTH,
                        "A CTA-861 data block declares " + size + " bytes where " + dataBlock.length() + " are left.");
            }
            readDataBlock(dataBlock);
            position += size;
        }
    }

    List<VideoMode> nativeModes() {
        return videoCodes.nativeModes();
    }

    /** Checks what was read against the flags of the first CTA-861 block. */
    void check(Region block) {
        Region capability = seen.get(DataBlockKind.VIDEO_CAPABILITY);
        if (capability == null) {
            block.at(0).flag(EdidCheck.CTA_QUANTIZATION, "No video capability block says which RGB range is taken.");
        } else {
            checkCapability(capability, block.bit(3, 7));
        }
        if (!block.bit(3, 6) && (seen.containsKey(DataBlockKind.AUDIO) || seen.containsKey(DataBlockKind.SPEAKERS))) {
            block.at(3).flag(EdidCheck.CTA_CONTRADICTION, "Audio is described, but basic audio is not declared.");
        }
        Region map = seen.get(DataBlockKind.MAP_420);
        if (map != null) {
            videoCodes.checkMap(map);
        }
        hdmi.checkClocks();
        hdmi.checkCodes(videoCodes);
    }

    private static void checkCapability(Region capability, boolean underscans) {
        if (!capability.bit(0, 6)) {
            capability.flag(EdidCheck.CTA_QUANTIZATION, "The RGB range cannot be selected.");
        }
        if (capability.bits(0, 3, 2) == (underscans ? ALWAYS_OVERSCANNED : ALWAYS_UNDERSCANNED)) {
            capability.flag(
                    EdidCheck.CTA_CONTRADICTION, "Computer formats are declared both overscanned and underscanned.");
        }
    }

    private void readDataBlock(Region dataBlock) {
        DataBlockKind kind = DataBlockKind.of(dataBlock);
        Region payload = dataBlock.from(kind.headerSize());
        dataBlock.report().section(kind.title());
        dataBlock.at(0, kind.headerSize()).field("Length", () -> FieldText.count(payload.length(), "byte"));
        if (seen.putIfAbsent(kind, payload) != null && !kind.mayRepeat()) {
            dataBlock.flag(EdidCheck.DUPLICATE_DATA, "There is a second data block \"" + kind.title() + "\".");
        }
        if (payload.length() < kind.leastPayload()) {
            dataBlock.flag(
                    EdidCheck.BAD_LENGTH,
                    "The data block \"" + kind.title() + "\" holds " + FieldText.count(payload.length(), "byte")
                            + " and needs " + kind.leastPayload() + ".");
        }
        switch (kind) {
            case AUDIO -> AudioBlocks.readFormats(payload);
            case SPEAKERS -> AudioBlocks.readSpeakers(payload);
            case VIDEO -> videoCodes.read(payload);
            case VIDEO_420 -> videoCodes.read420(payload);
            case MAP_420 -> payload.field("Also in 4:2:0", () -> videoCodes.describeMap(payload));
            case VENDOR, VENDOR_VIDEO, VENDOR_AUDIO -> readVendor(kind, dataBlock, payload);
            case VIDEO_CAPABILITY -> PictureBlocks.readCapability(payload);
            case COLORIMETRY -> PictureBlocks.readColorimetry(payload, facts);
            case HDR_STATIC -> PictureBlocks.readStaticHdr(payload, facts);
            case HDR_DYNAMIC -> PictureBlocks.readDynamicHdr(payload, facts);
            case TYPE_VII_TIMING -> DisplayIdTimings.readEmbeddedTypeVii(payload.from(1), payload.bits(0, 6, 4), facts);
            case TYPE_VIII_TIMINGS -> DisplayIdModes.readCodes(payload.at(0), payload.from(1), facts);
            case TYPE_X_TIMINGS -> DisplayIdModes.readTypeX(payload.at(0), payload.from(1), facts);
            case VIDEO_FORMATS -> VideoFormats.read(payload, facts);
            case SINK_CAPABILITY -> hdmi.readForum(dataBlock, payload.from(2));
            case EXTENSION_OVERRIDE -> payload.field("Extension blocks", () -> String.valueOf(payload.u8(0)));
            default -> payload.raw("Data");
        }
    }

    private void readVendor(DataBlockKind kind, Region dataBlock, Region payload) {
        int oui = VendorOuis.read(payload, false, facts);
        Region data = payload.from(3);
        switch (kind == DataBlockKind.VENDOR ? oui : 0) {
            case VendorOuis.HDMI -> hdmi.read(data);
            case VendorOuis.HDMI_FORUM -> hdmi.readForum(dataBlock, data);
            case VendorOuis.AMD -> PictureBlocks.readFreeSync(data);
            case VendorOuis.MICROSOFT -> readMicrosoft(data);
            default -> data.raw("Data");
        }
    }

    /** The layout is in Microsoft's "EDID extension for head-mounted and specialized monitors". */
    private static void readMicrosoft(Region data) {
        data.at(0).field("Version", () -> String.valueOf(data.u8(0)));
        data.at(1).raw("Use");
        data.from(2).field("Container ID", EdidField.Scope.SERIAL, data.from(2)::hex);
    }
}
