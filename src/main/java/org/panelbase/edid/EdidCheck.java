package org.panelbase.edid;

import static org.panelbase.edid.EdidFinding.Level.ERROR;
import static org.panelbase.edid.EdidFinding.Level.INFO;
import static org.panelbase.edid.EdidFinding.Level.WARNING;

import org.panelbase.text.Coded;

/** Every finding that an EDID can get. The codes are public, and docs/edid.md lists them. */
public enum EdidCheck implements Coded {
    BAD_HEADER(ERROR, "Drivers recognise an EDID by its header, and may discard this one."),
    BAD_CHECKSUM(ERROR, "Drivers discard such a block. Read the display again before you trust these bytes."),
    TRUNCATED(ERROR, "A driver needs every declared block. If this is a paste, copy it again to its end."),
    FAILED_READ(ERROR, "The display did not answer: check its supply, the cable and the DDC or AUX lines."),
    UNSUPPORTED_VERSION(ERROR, "Drivers accept only EDID version 1."),
    NO_TIMING(ERROR, "A driver has no mode to set, so the screen stays dark or falls back to a guess."),

    UNKNOWN_REVISION(WARNING, "Drivers read it as EDID 1.4."),
    BAD_MANUFACTURER(WARNING, "The display works, but is listed under a garbled name."),
    BAD_DATE(WARNING, "Only the reported date is affected."),
    RESERVED_VALUE(WARNING, "Drivers ignore values that they do not know."),
    SRGB_MISMATCH(WARNING, "The picture is unaffected, but colour management may assume the wrong gamut."),
    PREFERRED_TIMING(WARNING, "The driver chooses a mode itself, usually the largest."),
    UNUSED_TIMING_CODE(WARNING, "Drivers skip it, or list a mode that the display cannot show."),
    IMPLAUSIBLE_TIMING(WARNING, "That mode is unlikely to work; the others are unaffected."),
    SLOW_CLOCK(WARNING, "Small panels do run this slowly, but some software discards such a mode."),
    BAD_PORCH(WARNING, "Drivers adjust or drop the mode. Check it before you copy it into a device tree."),
    SIZE_MISMATCH(WARNING, "The desktop may work out the wrong pixel density, and scale text badly."),
    DESCRIPTOR_ORDER(WARNING, "Most drivers read all four descriptors in any order."),
    EMPTY_DESCRIPTOR(WARNING, "Harmless, and very common in laptop panels."),
    MALFORMED_DESCRIPTOR(WARNING, "Drivers skip what they do not understand."),
    TEXT_FORMAT(WARNING, "Harmless: at worst the text is shown with stray characters."),
    MISSING_NAME(WARNING, "Harmless: the system shows a generic name."),
    MISSING_RANGE_LIMITS(WARNING, "Harmless at fixed rates, but a driver cannot derive further modes."),
    BAD_RANGE_LIMITS(WARNING, "Listed modes still work; derived modes and variable refresh may not."),
    UNKNOWN_EXTENSION(WARNING, "Drivers skip the block."),
    BLOCK_MAP(WARNING, "Current drivers do not use the map; old ones may miss blocks."),
    BAD_LENGTH(WARNING, "Drivers may skip this data and what follows it in the block."),
    NONZERO_PADDING(WARNING, "Harmless: drivers do not read these bytes."),
    DUPLICATE_DATA(WARNING, "Drivers use one of them."),
    CTA_MISSING_VGA(WARNING, "Harmless on a built-in panel; a video source loses its fallback mode."),
    CTA_QUANTIZATION(WARNING, "Over HDMI, source and display may disagree on black level. Harmless on eDP."),
    CTA_NATIVE_TIMINGS(WARNING, "A source may choose a mode that the display has to scale."),
    CTA_UNKNOWN_VIDEO_CODE(WARNING, "Drivers skip that code."),
    CTA_CONTRADICTION(WARNING, "Sources differ in which statement they believe."),
    HDMI_CONFORMANCE(WARNING, "A strict HDMI source may withhold some modes."),
    DISPLAYID_CHECKSUM(WARNING, "Linux may ignore this block's modes, often the fastest; other drivers accept them."),
    DISPLAYID_HEADER(WARNING, "Harmless: drivers read the data blocks regardless."),
    DISPLAYID_MISSING_DATA(WARNING, "Harmless: drivers take it from the base block."),
    DISPLAYID_WRONG_VERSION(WARNING, "A strict driver skips the data block."),
    OUI_BYTE_ORDER(WARNING, "Only the vendor's own driver reads this data."),

    PADDING(INFO, "The reader fetched more than the EDID holds; the excess was left out."),
    REPEATED_READ(INFO, "The memory wraps round when read past its end; the repeat was left out."),
    TRAILING_DATA(INFO, "Drivers read only the declared blocks, so it was left out."),
    EXTENSION_OVERRIDE(INFO, "Drivers older than HDMI 2.1 read only the first extension."),
    OUTSIDE_RANGE_LIMITS(INFO, "Drivers trust the timing over the limits."),
    RECOVERED_BYTE(INFO, "The block's checksum confirms the value.");

    private final EdidFinding.Level severity;
    private final String effect;

    EdidCheck(EdidFinding.Level severity, String effect) {
        this.severity = severity;
        this.effect = effect;
    }

    public EdidFinding.Level severity() {
        return severity;
    }

    /** What the finding means in practice. */
    public String effect() {
        return effect;
    }
}
