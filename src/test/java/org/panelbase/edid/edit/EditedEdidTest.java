package org.panelbase.edid.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidDecode;
import org.panelbase.edid.EdidStatus;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.VideoMode;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.text.BadInput;

class EditedEdidTest {
    /** With a product name, which edid-decode asks for, and one spare descriptor. */
    private static final Edid PANEL = named().decode();

    /** With no spare descriptor. */
    private static final Edid FULL = named().text(1, 0xFE, "THIRD").decode();

    /** 1920 × 1080 at 60 Hz, 4096 × 2160 at 24 and 60 Hz, and 3840 × 2160 at 60 Hz. */
    private static final String VIDEO_CODES = "44 90 62 66 61";

    @Test
    void addsAModeInASpareDescriptorAndTouchesNothingElse() {
        EditedEdid edited = edit(PANEL, "add 1920x1080@75");

        assertThat(rates(edited)).containsExactly(60L, 75L);
        assertThat(edited.changedBytes()).allMatch(offset -> (offset >= 72 && offset < 90) || offset == 127);
        assertThat(edited.copy().summary().detailedTimings().get(1).size())
                .isEqualTo(PANEL.summary().size());
        assertPasses(edited);
    }

    @Test
    void takesAMakersDescriptorOnlyIfItHoldsNothing() {
        Edid filler = named().descriptor(1, "0000000f" + "00".repeat(13) + "20").decode();
        Edid data = named().descriptor(1, "0000000f000127").decode();

        assertThat(edit(filler, "add @48").copy().bytes()).hasSize(128);
        assertThat(edit(data, "add @48").copy().bytes()).hasSize(256).startsWith(Arrays.copyOf(data.bytes(), 126));
    }

    @Test
    void addsDisplayIdBlocksWhenThereIsNoRoomAndKeepsThePreferredMode() {
        EditedEdid edited = edit(FULL, "add @48", "add @50", "add @75", "add 3840x2160@120 rb2");

        assertThat(edited.copy().summary().blocks()).containsExactly("Base block", "DisplayID", "DisplayID");
        assertThat(rates(edited)).containsExactly(60L, 48L, 50L, 75L, 120L);
        assertThat(edited.preferred().orElseThrow().refreshHz()).isEqualTo(60.049);
        assertThat(edited.changedBytes()).allMatch(offset -> offset >= 126);
        assertThat(EdidDecoder.linuxModes(edited.copy())).hasSize(6);
        assertPasses(edited);
    }

    @Test
    void aNewRateChangesTheClockAlone() {
        EditedEdid edited = edit(PANEL, "retime 1 @48");

        assertThat(rates(edited)).containsExactly(48L);
        assertThat(edited.changedBytes()).containsExactly(54, 55, 127);
        assertPasses(edited);
    }

    @Test
    void retimesEachListingOfAMode() {
        EditedEdid edited = edit(FULL, "add @75", "retime 1920x1080@60 1920x1080@50");

        assertThat(rates(edited)).containsExactly(50L, 75L);
        assertThat(edited.copy().summary().detailedTimings()).hasSize(3);
        assertPasses(edited);
    }

    @Test
    void aRetimedModeThatOutgrowsItsDescriptorMoves() {
        EditedEdid edited = edit(PANEL, "add @75", "retime 2 @300");

        assertThat(rates(edited)).containsExactly(60L, 300L);
        assertThat(edited.copy().bytes()).hasSize(256).startsWith(Arrays.copyOf(PANEL.bytes(), 126));
        assertPasses(edited);
    }

    @Test
    void droppingWhatWasAddedGivesTheOriginal() {
        assertThat(edit(PANEL, "add @75", "drop 2").copy().hex()).isEqualTo(PANEL.hex());
        assertThat(edit(PANEL, "add @75", "prefer 2", "prefer 2", "drop 1920x1080@75")
                        .copy()
                        .hex())
                .isEqualTo(PANEL.hex());
    }

    @Test
    void droppingTheFirstModeBringsAnotherToTheFront() {
        EditedEdid edited = edit(FULL, "add @75", "drop 1");

        assertThat(rates(edited)).containsExactly(75L);
        assertThat(edited.copy().summary().detailedTimings().get(0).offset()).isEqualTo(54);
        assertPasses(edited);
    }

    @Test
    void prefersAModeOfDisplayIdInTheBaseBlockTooAndLosesNone() {
        Edid fast = named().displayId("13", SampleEdid.DISPLAY_ID_TIMING.replace("500184", "500104"))
                .decode();
        EditedEdid edited = edit(edit(fast, "retime 2 @90").copy(), "prefer 2");

        assertThat(rates(edited)).containsExactly(90L, 60L);
        assertThat(edited.preferred().orElseThrow().hActive()).isEqualTo(2560);
    }

    @Test
    void saysThatAModeTooFastForTheBaseBlockIsPreferredInDisplayIdAlone() {
        EditedEdid edited = edit(PANEL, "add @300", "prefer 1920x1080@300");

        assertThat(rates(edited)).containsExactly(60L, 300L);
        assertThat(edited.preferred().orElseThrow().refreshHz()).isGreaterThan(299);
        assertThat(edited.notes()).anyMatch(note -> note.contains("above 655.35 MHz, so only DisplayID marks it"));
        assertPasses(edited);
    }

    @Test
    void addsToACtaBlockAndDropsFromIt() {
        Edid television = named().text(1, 0xFE, "THIRD").cta(VIDEO_CODES).decode();
        EditedEdid edited = edit(television, "add @48", "add @50", "drop 2");

        assertThat(rates(edited)).containsExactly(60L, 50L);
        assertThat(edited.changedBytes()).allMatch(offset -> (offset >= 137 && offset < 155) || offset == 255);
    }

    @Test
    void dropsASizeFromEveryListOfCodesAndKeepsThe420MapInStep() {
        String hdmi = "6c 030c00 1000 00 3c 20 00 40 01 04";
        Edid television =
                named().cta(VIDEO_CODES + hdmi + "e2 0e 65" + "e2 0f 0c").decode();
        EditedEdid edited = edit(television, "drop 4096x2160");

        assertThat(edited.copy().summary().otherModes())
                .containsExactlyElementsOf(VideoMode.parseAll("1920x1080p60 3840x2160p60 3840x2160p30"));
        assertThat(HexFormat.of().formatHex(edited.copy().bytes(), 128, 151))
                .isEqualTo("02031600" + "429061" + "6b030c001000003c20002001" + "e20f02" + "00");
    }

    @Test
    void dropsEstablishedAndStandardTimings() {
        Edid monitor = named().set(35, "2108 00 8180 d1c0").decode();
        EditedEdid edited = edit(monitor, "drop 800x600@60", "drop 1280x1024");

        assertThat(edited.copy().summary().otherModes())
                .containsExactlyElementsOf(VideoMode.parseAll("640x480p60 1024x768p60 1920x1080p60"));
        assertThat(edited.changedBytes()).isSubsetOf(35, 38, 39, 127);
    }

    @Test
    void refusesToDropACodeThat3dDataCountsOn() {
        Edid television = named().cta(VIDEO_CODES + "6e 030c00 1000 00 3c 20 c0 04 0141 0005")
                .decode();

        assertThatThrownBy(() -> edit(television, "drop 4096x2160")).hasMessageContaining("3D data");
    }

    @Test
    void countsANewBlockInHdmisOverride() {
        Edid television = named().text(1, 0xFE, "THIRD").cta("e2 78 01").decode();
        Edid copy = edit(television, "add @300").copy();

        assertThat(copy.bytes()).hasSize(384).startsWith(Arrays.copyOf(television.bytes(), 134));
        assertThat(copy.bytes()[134]).isEqualTo((byte) 2);
    }

    @Test
    void givesATimingToAnEdidWithoutOne() {
        Edid dark = named().descriptor(0, "00000010").decode();

        assertThat(dark.status()).isEqualTo(EdidStatus.BROKEN);
        assertPasses(edit(dark, "add 1920x1080@60"));
    }

    @Test
    void refusesADamagedEdidSinceNewChecksumsWouldHideIt() {
        byte[] damaged = PANEL.bytes();
        damaged[60]++;

        assertThatThrownBy(() -> edit(EdidDecoder.decode(damaged), "add @75")).hasMessageContaining("checksum");
        assertThatThrownBy(() -> edit(EdidDecoder.decode(Arrays.copyOf(damaged, 100))))
                .hasMessageContaining("28 bytes are missing");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            drop 1                  | the only detailed timing
            drop 2                  | has no mode 2
            drop first              | Name a mode by its number
            prefer 800x600          | no detailed timing 800x600
            retime 1                | A timing is a size and a rate
            retime 1 @300           | above 655.35 MHz. Add the mode
            add @60,049             | lists this timing already
            remove 1                | An edit is
            """)
    void refusesWithTheEditAndTheCause(String edit, String cause) {
        assertThatThrownBy(() -> edit(PANEL, edit))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll("\"" + edit + "\"", cause);
    }

    @Test
    void refusesEditsPastTheLimits() {
        assertThatThrownBy(() -> EditedEdid.of(PANEL, Collections.nCopies(33, "prefer 1")))
                .hasMessageContaining("at most 32 edits");
        assertThatThrownBy(() -> edit(PANEL, "add" + " ".repeat(200))).hasMessageContaining("at most 200 characters");
    }

    private static SampleEdid named() {
        return SampleEdid.panel().text(2, 0xFC, "EXAMPLE");
    }

    private static EditedEdid edit(Edid edid, String... edits) {
        return EditedEdid.of(edid, List.of(edits));
    }

    private static List<Long> rates(EditedEdid edited) {
        return edited.timings().stream()
                .map(DetailedTiming::refreshHz)
                .map(Math::round)
                .toList();
    }

    private static void assertPasses(EditedEdid edited) {
        assertThat(edited.copy().findings()).isEmpty();
        assertThat(EdidDecode.failures(edited.copy())).isEmpty();
    }
}
