package org.panelbase.edid.cta;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.VideoMode;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.VideoCodeTable;

/** Short video descriptors (CTA-861-H, sections 7.5.1, 7.5.10 and 7.5.11). */
final class VideoCodes {
    private final DisplayFacts facts;
    private final List<Integer> listed = new ArrayList<>();
    private final Set<Integer> distinct = new HashSet<>();
    private final List<VideoMode> nativeModes = new ArrayList<>();

    VideoCodes(DisplayFacts facts) {
        this.facts = facts;
    }

    void read(Region payload) {

        for (Region descriptor : payload.pieces(1)) {
            int code = readCode(descriptor);
            listed.add(code);
            if (!distinct.add(code) && code != 0) {
                descriptor.flag(EdidCheck.DUPLICATE_DATA, "Video code " + code + " is listed again.");
            }
        }
    }

    void read420(Region payload) {
        payload.pieces(1).forEach(this::readCode);
    }

    boolean lists(int code) {
        return distinct.contains(code);
    }

    List<VideoMode> nativeModes() {
        return nativeModes;
    }

    /** The map has a bit for each listed code, lowest bit first. */
    String describeMap(Region map) {
        List<String> codes = new ArrayList<>();
        for (int index = 0; index < Math.min(listed.size(), 8 * map.length()); index++) {
            if (map.bit(index / 8, index % 8)) {
                codes.add("code " + listed.get(index));
            }
        }
        return FieldText.list(codes);
    }

    void checkMap(Region map) {
        if (map.length() > 0 && map.isAll(0)) {
            map.flag(EdidCheck.CTA_CONTRADICTION, "The 4:2:0 map marks no video code.");
        }
        for (int index = listed.size(); index < 8 * map.length(); index++) {
            if (map.bit(index / 8, index % 8)) {
                map.flag(EdidCheck.CTA_CONTRADICTION, "The 4:2:0 map marks more video codes than are listed.");
                return;
            }
        }
    }

    private int readCode(Region descriptor) {
        int code = VideoCodeTable.codeIn(descriptor.u8(0));
        boolean isNative = code != descriptor.u8(0);
        VideoMode mode = VideoCodeTable.find(code);
        if (mode == null) {
            descriptor.field("Code " + code, () -> "not assigned");
            descriptor.flag(EdidCheck.CTA_UNKNOWN_VIDEO_CODE, "Video code " + code + " is not assigned.");
            return code;
        }
        facts.mode(descriptor, mode);
        if (isNative) {
            nativeModes.add(mode);
        }
        descriptor.field("Code " + code, () -> mode.describe() + (isNative ? ", native" : ""));
        return code;
    }
}
