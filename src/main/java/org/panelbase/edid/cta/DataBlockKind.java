package org.panelbase.edid.cta;

import java.util.List;
import org.panelbase.edid.block.Region;

/** The data blocks of CTA-861-H, tables 61 and 62. An extended tag is kept as 0x700 plus its value. */
public enum DataBlockKind {
    AUDIO(1, "Audio formats"),
    VIDEO(2, "Video codes"),
    VENDOR(3, "Vendor data"),
    SPEAKERS(4, "Speakers"),
    TRANSFER_CURVE(5, "Transfer characteristic"),
    VIDEO_FORMATS(6, "Video formats"),
    VIDEO_CAPABILITY(0x700, "Video capability"),
    VENDOR_VIDEO(0x701, "Vendor video data"),
    DISPLAY_DEVICE(0x702, "Display device"),
    COLORIMETRY(0x705, "Colorimetry"),
    HDR_STATIC(0x706, "HDR static metadata"),
    HDR_DYNAMIC(0x707, "HDR dynamic metadata"),
    NATIVE_RESOLUTION(0x708, "Native resolution"),
    FORMAT_PREFERENCE(0x70D, "Format preference"),
    VIDEO_420(0x70E, "YCbCr 4:2:0 video codes"),
    MAP_420(0x70F, "YCbCr 4:2:0 capability map"),
    VENDOR_AUDIO(0x711, "Vendor audio data"),
    HDMI_AUDIO(0x712, "HDMI audio"),
    ROOM(0x713, "Room configuration"),
    SPEAKER_LOCATION(0x714, "Speaker locations"),
    INFO_FRAMES(0x720, "InfoFrames"),
    TYPE_VII_TIMING(0x722, "DisplayID type VII timing"),
    TYPE_VIII_TIMINGS(0x723, "DisplayID type VIII timings"),
    TYPE_X_TIMINGS(0x72A, "DisplayID type X timings"),
    EXTENSION_OVERRIDE(0x778, "HDMI extension override"),
    SINK_CAPABILITY(0x779, "HDMI sink capability"),
    SOURCE_TONE_MAPPING(0x77A, "HDMI source-based tone mapping"),
    UNKNOWN(-1, "Unknown data block");

    private static final List<DataBlockKind> ALL = List.of(values());

    private final int tag;
    private final String title;

    DataBlockKind(int tag, String label) {
        this.tag = tag;
        this.title = "CTA-861: " + label;
    }

    public static DataBlockKind of(Region dataBlock) {
        int tag = dataBlock.bits(0, 7, 5);
        int key = tag == DataBlocks.EXTENDED && dataBlock.length() > 1 ? 0x700 + dataBlock.u8(1) : tag;
        for (DataBlockKind kind : ALL) {
            if (kind.tag == key) {
                return kind;
            }
        }
        return UNKNOWN;
    }

    public int headerSize() {
        return tag >= 0x700 ? 2 : 1;
    }

    int leastPayload() {
        return switch (this) {
            case VIDEO, VIDEO_FORMATS, VIDEO_CAPABILITY, NATIVE_RESOLUTION, FORMAT_PREFERENCE, EXTENSION_OVERRIDE -> 1;
            case COLORIMETRY, HDR_STATIC, TYPE_VIII_TIMINGS -> 2;
            case SPEAKERS, VENDOR, VENDOR_VIDEO, VENDOR_AUDIO, HDR_DYNAMIC -> 3;
            case SINK_CAPABILITY -> 6;
            case TYPE_X_TIMINGS -> 7;
            case TYPE_VII_TIMING -> 21;
            case DISPLAY_DEVICE -> 30;
            default -> 0;
        };
    }

    boolean mayRepeat() {
        return switch (this) {
            case SPEAKERS,
                    TRANSFER_CURVE,
                    VIDEO_CAPABILITY,
                    DISPLAY_DEVICE,
                    COLORIMETRY,
                    HDR_STATIC,
                    NATIVE_RESOLUTION,
                    MAP_420,
                    FORMAT_PREFERENCE,
                    HDMI_AUDIO,
                    ROOM,
                    EXTENSION_OVERRIDE,
                    SINK_CAPABILITY,
                    SOURCE_TONE_MAPPING -> false;
            default -> true;
        };
    }

    String title() {
        return title;
    }
}
