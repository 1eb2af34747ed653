package org.panelbase.edid.block;

/** The extension blocks that VESA has assigned a tag (E-EDID 1.4, section 2.2.4). */
public enum BlockKind {
    CTA(0x02, "CTA-861"),
    VIDEO_TIMINGS(0x10, "Video timing extension"),
    EDID_2(0x20, "EDID 2.0 extension"),
    DISPLAY_INFORMATION(0x40, "Display information extension"),
    LOCALISED_STRINGS(0x50, "Localised string extension"),
    PACKET_VIDEO_LINK(0x60, "Digital packet video link extension"),
    DISPLAY_ID(0x70, "DisplayID"),
    BLOCK_MAP(0xF0, "Block map"),
    MANUFACTURER(0xFF, "Manufacturer's extension"),
    UNKNOWN(-1, "Unknown extension");

    private final int tag;
    private final String label;

    BlockKind(int tag, String label) {
        this.tag = tag;
        this.label = label;
    }

    public static BlockKind of(int tag) {
        for (BlockKind kind : values()) {
            if (kind.tag == tag) {
                return kind;
            }
        }
        return UNKNOWN;
    }

    public int tag() {
        return tag;
    }

    public String label() {
        return label;
    }
}
