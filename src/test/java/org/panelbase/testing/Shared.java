package org.panelbase.testing;

import java.nio.file.Files;
import java.nio.file.Path;

/** The folder of real datasheets and EDID dumps beside the checkout, which cannot ship with the project. */
public final class Shared {
    private static final Path ROOT = Path.of("..", "shared");

    private Shared() {}

    /** Skips the calling test when the file is absent. */
    public static Path path(String relative) {
        Path path = ROOT.resolve(relative);
        Prerequisite.require(Files.exists(path), path + " is not there");
        return path;
    }
}
