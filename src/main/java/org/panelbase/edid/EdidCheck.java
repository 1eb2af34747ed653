package org.panelbase.edid;

import static org.panelbase.edid.EdidFinding.Level.ERROR;
import static org.panelbase.edid.EdidFinding.Level.INFO;
import static org.panelbase.edid.EdidFinding.Level.WARNING;

import org.panelbase.text.Coded;

/**
 * Every finding that an EDID can get, with what it usually costs under Linux 6.12. The codes are public, and docs/edid.md
 * lists them.
 */
public enum EdidCheck implements Coded {
    BAD_HEADER(ERROR, "With fewer than six right header bytes, Linux refuses the EDID."),
    BAD_CHECKSUM(ERROR, "Linux refuses the whole EDID. Read the display again before you trust these bytes."),
    TRUNCATED(
            ERROR, "Linux refuses an EDID that lacks a declared block. If this is a paste, copy it again to its end."),
    FAILED_READ(ERROR, "The display did not answer: check its power, the cable and the DDC or AUX lines."),
    UNSUPPORTED_VERSION(ERROR, "Linux refuses any EDID whose version is not 1."),
    NO_TIMING(ERROR, "A driver has no mode to set, so the screen stays dark or falls back to a guess."),

    DOUBTFUL_PASTE(WARNING, "These may not be the display's bytes. Copy the dump again, or send the binary file."),
    UNKNOWN_REVISION(WARNING, "Linux reads it as EDID 1.4."),
    BAD_MANUFACTURER(WARNING, "The display works, but is listed under a garbled name."),
    BAD_DATE(WARNING, "Only the reported date is affected."),
    RESERVED_VALUE(WARNING, "Drivers ignore values that they do not know."),
    SRGB_MISMATCH(WARNING, "The picture is unaffected, but colour management may assume the wrong gamut."),
    PREFERRED_TIMING(
            WARNING, "Linux prefers the first timing that it can use or, if EDID 1.3 marks none, the largest mode."),
    UNUSED_TIMING_CODE(WARNING, "Linux skips 00 00, and may take any other for a mode that the display cannot show."),
    IMPLAUSIBLE_TIMING(WARNING, "Linux skips it, or lists a mode that is unlikely to work. The others are unaffected."),
    SLOW_CLOCK(WARNING, "Small panels do run this slowly. Linux accepts the mode, but some software discards it."),
    BAD_PORCH(WARNING, "Linux uses the mode as it stands. Check it before you copy it into a device tree."),
    SIZE_MISMATCH(WARNING, "The desktop may work out the wrong pixel density, and scale text badly."),
    DESCRIPTOR_ORDER(WARNING, "Harmless: Linux reads all four descriptors in any order."),
    EMPTY_DESCRIPTOR(WARNING, "Harmless, and very common in laptop panels."),
    MALFORMED_DESCRIPTOR(WARNING, "Linux skips a descriptor that it does not recognise."),
    TEXT_FORMAT(WARNING, "Harmless: at worst the text is shown with stray characters."),
    MISSING_NAME(WARNING, "Harmless: the system shows a generic name."),
    MISSING_RANGE_LIMITS(WARNING, "Harmless at fixed rates, but a driver cannot derive further modes."),
    BAD_RANGE_LIMITS(WARNING, "Listed modes still work; derived modes and variable refresh may not."),
    UNKNOWN_EXTENSION(WARNING, "Drivers skip the block."),
    BLOCK_MAP(WARNING, "Current drivers do not use the map; old ones may miss blocks."),
    BAD_LENGTH(WARNING, "Linux may skip this data and what follows it in the block, with any modes in it."),
    NONZERO_PADDING(WARNING, "Harmless, unless the bytes look like a timing: Linux reads on, and would list it."),
    DUPLICATE_DATA(WARNING, "Linux lists a repeated mode once. A repeated data block may overrule the first."),
    CTA_MISSING_VGA(WARNING, "Harmless on a built-in panel; a video source loses its fallback mode."),
    CTA_QUANTIZATION(WARNING, "Over HDMI, source and display may disagree on black level. Harmless on eDP."),
    CTA_NATIVE_TIMINGS(
            WARNING, "Linux ignores these marks. Another source may choose a mode that the display has to scale."),
    CTA_UNKNOWN_VIDEO_CODE(WARNING, "Drivers skip that code."),
    CTA_CONTRADICTION(WARNING, "Sources differ in which statement they believe."),
    HDMI_CONFORMANCE(WARNING, "A strict HDMI source may withhold some modes."),
    DISPLAYID_CHECKSUM(WARNING, "Linux ignores this DisplayID block and any later one."),
    DISPLAYID_HEADER(WARNING, "Harmless: drivers read the data blocks regardless."),
    DISPLAYID_MISSING_DATA(WARNING, "Harmless: drivers take it from the base block."),
    DISPLAYID_WRONG_VERSION(
            WARNING, "Linux reads timings of either version, but a strict driver skips the data block."),
    OUI_BYTE_ORDER(WARNING, "A driver that looks for this vendor's data may miss it."),

    PADDING(INFO, "The reader fetched more than the EDID holds; the excess was left out."),
    REPEATED_READ(INFO, "The memory wraps round when read past its end; the repeat was left out."),
    TRAILING_DATA(INFO, "Drivers read only the declared blocks, so it was left out."),
    EXTENSION_OVERRIDE(
            INFO, "Linux reads that many, and refuses a firmware file with fewer. Older drivers read only the first."),
    OUTSIDE_RANGE_LIMITS(INFO, "Linux trusts the timing over the limits."),
    SKIPPED_TIMING(INFO, "Linux does not offer this mode."),
    BUILT(INFO, "It is not the maker's, and says nothing about a real unit."),
    RECOVERED_BYTE(INFO, "The block's checksum confirms the value.");

    private final EdidFinding.Level severity;
    private final String effect;

    EdidCheck(EdidFinding.Level severity, String effect) {
        this.severity = severity;
        this.effect = effect;
    }

    /** The gravest that a finding with this code can be. Each finding has its own. */
    public EdidFinding.Level severity() {
        return severity;
    }

    /** What the finding means in practice. */
    public String effect() {
        return effect;
    }

    public EdidFinding.Cost cost() {
        return new EdidFinding.Cost(severity, effect);
    }
}
