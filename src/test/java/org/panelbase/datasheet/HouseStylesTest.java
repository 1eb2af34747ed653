package org.panelbase.datasheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.panelbase.datasheet.Score.Tally;
import org.panelbase.testing.InTheBackground;

@InTheBackground
class HouseStylesTest {
    private static final Path STYLES = Path.of("src/test/resources/datasheets/styles");
    private static final double MIN_SHARE_RIGHT = 0.75;

    private final DatasheetReader reader = new DatasheetReader();

    static Stream<Arguments> withMergedCells() throws IOException {
        return sheets(true);
    }

    static Stream<Arguments> withoutMergedCells() throws IOException {
        return sheets(false);
    }

    @ParameterizedTest
    @MethodSource("withMergedCells")
    void readsEverything(HouseStyle style, Rendering rendering) {
        Tally tally = read(style, rendering);

        assertThat(tally.wrong).isEmpty();
        assertThat(tally.missing).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("withoutMergedCells")
    void leavesGapsButNothingWrongWhereMergedCellsAreLost(HouseStyle style, Rendering rendering) {
        Tally tally = read(style, rendering);

        assertThat(tally.wrong).isEmpty();
        assertThat(tally.right).as("missing %s", tally.missing).isGreaterThan((int) (tally.total() * MIN_SHARE_RIGHT));
    }

    private Tally read(HouseStyle style, Rendering rendering) {
        return style.check(reader.read(rendering.of(style.source())).panel());
    }

    private static Stream<Arguments> sheets(boolean keepingMergedCells) throws IOException {
        try (Stream<Path> files = Files.list(STYLES)) {
            return files
                    .sorted()
                    .map(file -> HouseStyle.named(file.getFileName().toString().replace(".sheet", "")))
                    .flatMap(style -> Arrays.stream(Rendering.values())
                            .filter(rendering -> rendering.keepsMergedCells() == keepingMergedCells)
                            .filter(style::canBe)
                            .map(rendering -> Arguments.of(style, rendering)))
                    .toList()
                    .stream();
        }
    }
}
