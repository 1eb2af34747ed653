package org.panelbase.edid.cta;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.VideoMode;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.Region;

/** The video format data block of CTA-861-I, in which a descriptor names a resolution and a set of frame rates. */
final class VideoFormats {
    /** By resolution ID, from 1. IDs that differ only in aspect ratio read the same. */
    private static final int[][] RESOLUTIONS = {
        {1280, 720}, {1280, 720}, {1680, 720}, {1920, 1080}, {1920, 1080}, {2560, 1080}, {3840, 1080},
        {2560, 1440}, {3440, 1440}, {5120, 1440}, {3840, 2160}, {3840, 2160}, {5120, 2160}, {7680, 2160},
        {5120, 2880}, {5120, 2880}, {6880, 2880}, {10240, 2880}, {7680, 4320}, {7680, 4320}, {10240, 4320},
        {15360, 4320}, {11520, 6480}, {11520, 6480}, {15360, 6480}, {15360, 8640}, {15360, 8640}, {20480, 8640}
    };

    /** The multiples of 25 and 30 Hz that the second byte's bits stand for, lowest bit first. */
    private static final List<Integer> MULTIPLES = List.of(1, 2, 4, 8, 12, 16);

    /** What a descriptor of one byte implies for the second: 30 and 60 Hz. */
    private static final int DEFAULT_RATES = 0x83;

    private VideoFormats() {}

    static void read(Region payload, DisplayFacts facts) {
        payload.at(0).field("Options", () -> FieldText.flags(payload.bits(0, 7, 6), "NTSC rates", "YCbCr 4:2:0"));
        for (Region descriptor : payload.from(1).entries(1 + payload.bits(0, 1, 0), "Video formats")) {
            int id = descriptor.bits(0, 5, 0);
            String name = "Resolution ID " + id;
            if (id == 0 || id > RESOLUTIONS.length) {
                descriptor.field(name, () -> "not assigned");
                descriptor.flag(EdidCheck.CTA_UNKNOWN_VIDEO_CODE, name + " is not assigned.");
                continue;
            }
            int[] size = RESOLUTIONS[id - 1];
            facts.modes(
                    descriptor,
                    name,
                    rates(descriptor).stream()
                            .map(rate -> VideoMode.progressive(size[0], size[1], rate))
                            .toList());
        }
    }

    private static SortedSet<Integer> rates(Region descriptor) {
        int second = descriptor.length() > 1 ? descriptor.u8(1) : DEFAULT_RATES;
        SortedSet<Integer> rates = new TreeSet<>();
        addIf(descriptor.bit(0, 6), 24, rates);
        addIf(descriptor.bit(2, 0), 48, rates);
        addIf(descriptor.bit(1, 6), 144, rates);
        for (int bit = 0; bit < MULTIPLES.size(); bit++) {
            if ((second >> bit & 1) == 1) {
                addIf(descriptor.bit(0, 7), 25 * MULTIPLES.get(bit), rates);
                addIf(second >> 7 == 1, 30 * MULTIPLES.get(bit), rates);
            }
        }
        return rates;
    }

    private static void addIf(boolean listed, int rate, SortedSet<Integer> rates) {
        if (listed) {
            rates.add(rate);
        }
    }
}
