package org.panelbase.edid.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.panelbase.compat.ModeLimits;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidDecode;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.RealDump;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.VideoMode;
import org.panelbase.text.BadInput;

/** Random edits do what they say and nothing else, or are refused. */
class EditPropertiesTest {
    private static final int STEPS = 5;

    private final Random random = new Random(15);
    private int applied;

    @Test
    void onMadeUpEdids() {
        List<Edid> edids = List.of(
                SampleEdid.panel().decode(),
                SampleEdid.panel().text(1, 0xFC, "FULL").decode(),
                SampleEdid.panel().displayId("13", SampleEdid.DISPLAY_ID_TIMING).decode(),
                SampleEdid.panel().cta("44 90 62 66 61 e2 0f 0c").decode());
        IntStream.range(0, 50).forEach(round -> edids.forEach(this::walk));

        assertThat(applied).isGreaterThan(200 * STEPS * 2 / 3);
    }

    @Test
    void onRealDumps() {
        RealDump.sample(600).forEach(this::walk);

        assertThat(applied).isGreaterThan(600 * STEPS * 2 / 3);
    }

    @Test
    void aNewPreferredModePassesEdidDecodeOnRealPanelsOrIsWarnedOf() {
        List<RealDump> panels = RealDump.panels();
        int passed = 0;
        for (int index = 0; index < panels.size(); index += 25) {
            Edid panel = panels.get(index).decode();
            EditedEdid edited = EditedEdid.of(panel, List.of("add @57", "prefer " + nameAt57Hertz(panel)));
            List<String> known = EdidDecode.failures(panel).stream()
                    .map(EditPropertiesTest::withoutFigures)
                    .toList();
            List<String> failures = EdidDecode.failures(edited.copy()).stream()
                    .filter(failure -> !known.contains(withoutFigures(failure)))
                    .toList();
            if (failures.isEmpty()) {
                passed++;
            } else if (edited.newFindings().stream()
                    .allMatch(finding -> finding.severity() == EdidFinding.Level.INFO)) {
                assertThat(new ModeLimits(null, panel)
                                .breachedBy(edited.preferred().orElseThrow()))
                        .as("%s: %s", panels.get(index).source(), failures)
                        .isNotEmpty();
            }
        }

        assertThat(passed).isGreaterThanOrEqualTo(194);
    }

    private static String nameAt57Hertz(Edid edid) {
        DetailedTiming preferred = EditedEdid.of(edid, List.of()).preferred().orElseThrow();
        return preferred.hActive() + "x" + preferred.vActive() + "@57";
    }

    /** The number of a descriptor changes when it moves. */
    private static String withoutFigures(String failure) {
        return failure.replaceAll("\\d+", "");
    }

    private void walk(Edid start) {
        Edid edid = start;
        for (int step = 0; step < STEPS && !edid.summary().detailedTimings().isEmpty(); step++) {
            try {
                edid = editOnce(edid);
                applied++;
            } catch (BadInput refusal) {
                assertThat(refusal.detail()).endsWith(".");
            }
        }
    }

    private Edid editOnce(Edid edid) {
        List<DetailedTiming> timings = new ArrayList<>(edid.summary().detailedTimings());
        List<VideoMode> coded = new ArrayList<>(edid.summary().otherModes());
        int index = random.nextInt(timings.size());
        DetailedTiming chosen = timings.get(index);
        String typed = (800 + random.nextInt(3400)) + "x" + (600 + random.nextInt(1600)) + "@"
                + (30 + random.nextInt(140)) + (random.nextBoolean() ? " rb2" : "");
        String edit;
        switch (random.nextInt(coded.isEmpty() ? 4 : 5)) {
            case 0 -> {
                edit = "add " + typed;
                timings.add(TypedTiming.read(typed, null));
            }
            case 1 -> {
                edit = "retime " + (index + 1) + " " + typed;
                timings.removeIf(chosen::isSameModeAs);
                timings.add(TypedTiming.read(typed, null));
            }
            case 2 -> {
                edit = "drop " + (index + 1);
                timings.removeIf(chosen::isSameModeAs);
            }
            case 3 -> edit = "prefer " + (index + 1);
            default -> {
                String name = ModeName.of(coded.remove(random.nextInt(coded.size())));
                edit = "drop " + name;
                timings.removeAll(new ModeName(name).among(timings));
            }
        }
        EditedEdid edited = EditedEdid.of(edid, List.of(edit));
        String where = edit + " on " + edid.hex();
        assertHolds(edited, timings, coded, where);
        if (edit.startsWith("prefer")) {
            assertThat(edited.preferred()).as(where).get().matches(chosen::isSameModeAs);
        }
        return edited.copy();
    }

    private static void assertHolds(
            EditedEdid edited, List<DetailedTiming> timings, List<VideoMode> coded, String where) {
        Edid copy = edited.copy();
        List<DetailedTiming> found = copy.summary().detailedTimings();
        assertThat(found).as(where).allMatch(one -> timings.stream().anyMatch(one::isSameModeAs));
        assertThat(timings).as(where).allMatch(one -> found.stream().anyMatch(one::isSameModeAs));
        assertThat(copy.summary().otherModes()).as(where).containsExactlyInAnyOrderElementsOf(coded);
        assertThat(copy.identity()).as(where).isEqualTo(edited.original().identity());
        assertThat(copy.summary().features())
                .as(where)
                .isEqualTo(edited.original().summary().features());
        assertThat(edited.changedBytes()).as(where).noneMatch(offset -> offset < 24 || (offset > 24 && offset < 35));
        assertThat(edited.newFindings())
                .as(where)
                .noneMatch(EdidFinding::showsDamage)
                .extracting(EdidFinding::code)
                .doesNotContain(EdidCheck.BAD_LENGTH, EdidCheck.DISPLAYID_CHECKSUM, EdidCheck.NONZERO_PADDING);
    }
}
