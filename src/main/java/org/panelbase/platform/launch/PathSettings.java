package org.panelbase.platform.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.microprofile.config.Config;
import org.panelbase.platform.database.StartupFailure;

/** Refuses the paths that Java cannot spell. Without a UTF-8 locale, that is any with a letter outside ASCII. */
final class PathSettings {
    private PathSettings() {}

    static void check(Config settings) {
        path("java.io.tmpdir", System.getProperty("java.io.tmpdir"));
        List<Setting> used = Setting.DATABASE_URL.in(settings).isPresent()
                ? List.of(Setting.RESTORE_FROM, Setting.TESSERACT)
                : List.of(Setting.DATA_DIR, Setting.POSTGRES_DIR, Setting.RESTORE_FROM, Setting.TESSERACT);
        for (Setting setting : used) {
            setting.in(settings).ifPresent(value -> path(setting.variable(), value));
        }
    }

    static Path path(String name, String value) {
        try {
            return Path.of(value);
        } catch (InvalidPathException invalid) {
            boolean ascii = value.chars().allMatch(letter -> letter < 128);
            throw new StartupFailure(name + " is " + value
                    + (ascii
                            ? ", which is not a path (" + invalid.getReason() + ")."
                            : ", which this locale cannot spell. Start with LC_ALL=C.UTF-8 in the environment,"
                                    + " or choose a path in ASCII."));
        }
    }
}
