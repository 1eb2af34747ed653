package org.panelbase.edid.block;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.VideoMode;

/** The video identification codes of CTA-861-H, table 3. Codes that differ only in aspect ratio read the same. */
public final class VideoCodeTable {
    private static final int NATIVE_FLAG = 128;
    private static final int SECOND_RANGE_START = 193;
    private static final List<VideoMode> FROM_1 = VideoMode.parseAll("""
            640x480p60 720x480p60 720x480p60 1280x720p60 1920x1080i60 1440x480i60 1440x480i60
            1440x240p60 1440x240p60 2880x480i60 2880x480i60 2880x240p60 2880x240p60 1440x480p60
            1440x480p60 1920x1080p60 720x576p50 720x576p50 1280x720p50 1920x1080i50 1440x576i50
            1440x576i50 1440x288p50 1440x288p50 2880x576i50 2880x576i50 2880x288p50 2880x288p50
            1440x576p50 1440x576p50 1920x1080p50 1920x1080p24 1920x1080p25 1920x1080p30 2880x480p60
            2880x480p60 2880x576p50 2880x576p50 1920x1080i50 1920x1080i100 1280x720p100 720x576p100
            720x576p100 1440x576i100 1440x576i100 1920x1080i120 1280x720p120 720x480p120 720x480p120
            1440x480i120 1440x480i120 720x576p200 720x576p200 1440x576i200 1440x576i200 720x480p240
            720x480p240 1440x480i240 1440x480i240 1280x720p24 1280x720p25 1280x720p30 1920x1080p120
            1920x1080p100 1280x720p24 1280x720p25 1280x720p30 1280x720p50 1280x720p60 1280x720p100
            1280x720p120 1920x1080p24 1920x1080p25 1920x1080p30 1920x1080p50 1920x1080p60 1920x1080p100
            1920x1080p120 1680x720p24 1680x720p25 1680x720p30 1680x720p50 1680x720p60 1680x720p100
            1680x720p120 2560x1080p24 2560x1080p25 2560x1080p30 2560x1080p50 2560x1080p60 2560x1080p100
            2560x1080p120 3840x2160p24 3840x2160p25 3840x2160p30 3840x2160p50 3840x2160p60 4096x2160p24
            4096x2160p25 4096x2160p30 4096x2160p50 4096x2160p60 3840x2160p24 3840x2160p25 3840x2160p30
            3840x2160p50 3840x2160p60 1280x720p48 1280x720p48 1680x720p48 1920x1080p48 1920x1080p48
            2560x1080p48 3840x2160p48 4096x2160p48 3840x2160p48 3840x2160p100 3840x2160p120 3840x2160p100
            3840x2160p120 5120x2160p24 5120x2160p25 5120x2160p30 5120x2160p48 5120x2160p50 5120x2160p60
            5120x2160p100""");
    private static final List<VideoMode> FROM_193 = VideoMode.parseAll("""
            5120x2160p120 7680x4320p24 7680x4320p25 7680x4320p30 7680x4320p48 7680x4320p50 7680x4320p60
            7680x4320p100 7680x4320p120 7680x4320p24 7680x4320p25 7680x4320p30 7680x4320p48 7680x4320p50
            7680x4320p60 7680x4320p100 7680x4320p120 10240x4320p24 10240x4320p25 10240x4320p30 10240x4320p48
            10240x4320p50 10240x4320p60 10240x4320p100 10240x4320p120 4096x2160p100 4096x2160p120""");

    private static final List<Integer> BY_HDMI_CODE = List.of(95, 94, 93, 98);

    private VideoCodeTable() {}

    /** The video code of the mode that one of HDMI's own four codes stands for; 0 if it is not assigned. */
    public static int ofHdmiCode(int code) {
        return code >= 1 && code <= BY_HDMI_CODE.size() ? BY_HDMI_CODE.get(code - 1) : 0;
    }

    /** The code in a byte of a video data block, where the first 64 codes have a flag for native. */
    public static int codeIn(int stored) {
        return stored > NATIVE_FLAG && stored < SECOND_RANGE_START ? stored - NATIVE_FLAG : stored;
    }

    public static @Nullable VideoMode find(int code) {
        List<VideoMode> range = code < SECOND_RANGE_START ? FROM_1 : FROM_193;
        int index = code - (code < SECOND_RANGE_START ? 1 : SECOND_RANGE_START);
        return index >= 0 && index < range.size() ? range.get(index) : null;
    }
}
