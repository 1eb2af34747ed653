package org.panelbase.datasheet;

import org.panelbase.datasheet.draft.Draft;

/** Sets the chapters under test into the least that is read as a panel's datasheet. */
final class MadeUpSheet {
    static final String COVER = "Product Specification\nModel: QX070WV-N10\n";

    private static final String GENERAL = """
            1. General specifications
            Item | Specification | Unit
            Number of pixels | 800 x 480 | pixel
            Active area | 154.08 x 85.92 | mm
            Luminance | 300 | cd/m2
            """;

    private MadeUpSheet() {}

    static Draft with(String chapters) {
        return with(COVER, chapters, Rendering.HTML);
    }

    static Draft with(String cover, String chapters, Rendering rendering) {
        return new DatasheetReader().read(rendering.of(source(cover, chapters)));
    }

    static String source(String cover, String chapters) {
        return cover + "---\n" + GENERAL + "---\n" + chapters;
    }

    static boolean isCertain(Draft draft, String path) {
        return draft.field(path).orElseThrow().certain();
    }
}
