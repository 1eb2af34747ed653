package org.panelbase.edid;

import java.util.Arrays;
import java.util.List;

/** A mode known only by its size and nominal rate. */
public record VideoMode(int hActive, int vActive, boolean interlaced, int refreshHz) {
    public static VideoMode progressive(int hActive, int vActive, int refreshHz) {
        return new VideoMode(hActive, vActive, false, refreshHz);
    }

    /** Reads the notation of the standards' tables: 1920x1080i60, 640x480p75. */
    public static VideoMode parse(String notation) {
        String[] numbers = notation.split("[xip]", -1);
        return new VideoMode(
                Integer.parseInt(numbers[0]),
                Integer.parseInt(numbers[1]),
                notation.contains("i"),
                Integer.parseInt(numbers[2]));
    }

    public static List<VideoMode> parseAll(String notations) {
        return Arrays.stream(notations.strip().split("\\s+"))
                .map(VideoMode::parse)
                .toList();
    }

    public String describe() {
        return hActive + " × " + vActive + (interlaced ? "i" : "") + " at " + refreshHz + " Hz";
    }
}
