package org.panelbase.edid.displayid;

import java.util.List;

/** The data blocks of DisplayID 1.3 (table 3-1) and 2.1 (table 3-1). */
enum DisplayIdKind {
    PRODUCT(0x00, "Product"),
    PARAMETERS(0x01, "Display parameters"),
    COLOUR(0x02, "Colour characteristics"),
    TYPE_I(0x03, "Type I timings"),
    TYPE_II(0x04, "Type II timings"),
    TYPE_III(0x05, "Type III timings"),
    TYPE_IV(0x06, "Type IV timing codes"),
    VESA_TIMINGS(0x07, "VESA timing map"),
    CTA_TIMINGS(0x08, "CTA timing map"),
    RANGE_LIMITS(0x09, "Range limits"),
    SERIAL(0x0A, "Serial number"),
    TEXT(0x0B, "Text"),
    DEVICE(0x0C, "Display device"),
    POWER_SEQUENCE(0x0D, "Power sequence"),
    TRANSFER_CURVE(0x0E, "Transfer characteristics"),
    INTERFACE(0x0F, "Interface"),
    STEREO(0x10, "Stereo interface"),
    TYPE_V(0x11, "Type V timings"),
    TILES(0x12, "Tiled display"),
    TYPE_VI(0x13, "Type VI timings"),
    PRODUCT_2(0x20, "Product"),
    PARAMETERS_2(0x21, "Display parameters"),
    TYPE_VII(0x22, "Type VII timings"),
    TYPE_VIII(0x23, "Type VIII timing codes"),
    TYPE_IX(0x24, "Type IX timings"),
    DYNAMIC_RANGE(0x25, "Dynamic range limits"),
    INTERFACE_FEATURES(0x26, "Interface features"),
    STEREO_2(0x27, "Stereo interface"),
    TILES_2(0x28, "Tiled display"),
    CONTAINER(0x29, "Container ID"),
    TYPE_X(0x2A, "Type X timings"),
    ADAPTIVE_SYNC(0x2B, "Adaptive sync"),
    HEADSET(0x2C, "Head-mounted display"),
    HEADSET_LAYER(0x2D, "Head-mounted display layer"),
    BRIGHTNESS(0x2E, "Brightness range"),
    VENDOR_2(0x7E, "Vendor data"),
    VENDOR(0x7F, "Vendor data"),
    CTA(0x81, "CTA-861 data"),
    UNKNOWN(-1, "Unknown data block");

    private static final List<DisplayIdKind> ALL = List.of(values());

    private final int tag;
    private final String label;

    DisplayIdKind(int tag, String label) {
        this.tag = tag;
        this.label = label;
    }

    static DisplayIdKind of(int tag) {
        for (DisplayIdKind kind : ALL) {
            if (kind.tag == tag) {
                return kind;
            }
        }
        return UNKNOWN;
    }

    boolean belongsTo(int majorVersion) {
        if (this == CTA || this == UNKNOWN) {
            return true;
        }
        boolean second = tag >= PRODUCT_2.tag && this != VENDOR;
        return second == (majorVersion >= 2);
    }

    boolean allowsPayloadOf(int length) {
        return switch (this) {
            case PRODUCT, PRODUCT_2 -> length >= 12;
            case PARAMETERS -> length == 12;
            case PARAMETERS_2 -> length == 29;
            case RANGE_LIMITS -> length == 15;
            case POWER_SEQUENCE, BRIGHTNESS -> length == 6;
            case TILES, TILES_2 -> length == 22;
            case DYNAMIC_RANGE -> length == 9;
            case INTERFACE_FEATURES -> length >= 9;
            case CONTAINER -> length == 16;
            case VENDOR, VENDOR_2 -> length >= 3;
            default -> true;
        };
    }

    String label() {
        return label;
    }
}
