package org.panelbase.platform.launch;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.microprofile.config.Config;
import org.jboss.logging.Logger;
import org.panelbase.platform.database.DataDirectory;

/**
 * Release 1.0.0 took quotes and comments in {@code .env} for part of a value. An installation whose data directory or
 * database password was made that way keeps it.
 */
final class FormerReading {
    private static final Logger LOG = Logger.getLogger(FormerReading.class);

    private final Config present;
    private final Config former;

    FormerReading(Config present, Config former) {
        this.present = present;
        this.former = former;
    }

    /** The values to use in place of the present ones, by key. */
    Map<String, String> stillNeeded() {
        Optional<String> url = Setting.DATABASE_URL.in(present);
        Setting setting = url.isPresent() ? Setting.DATABASE_PASSWORD : Setting.DATA_DIR;
        Predicate<String> works = url.isPresent() ? password -> logsIn(url.get(), password) : FormerReading::holdsData;

        Optional<String> value = setting.in(present);
        Optional<String> other = setting.in(former).filter(reading -> !value.equals(Optional.of(reading)));
        if (other.isEmpty() || value.filter(works).isPresent() || !works.test(other.get())) {
            return Map.of();
        }
        LOG.warnf(
                "%s works only as release 1.0.0 read .env, so that reading is kept. To end this warning, %s",
                setting.variable(),
                url.isPresent()
                        ? "put the whole password between single quotes."
                        : "set it to '" + other.get() + "', or move that folder.");
        return Map.of(setting.key(), setting.literallyIn(former).orElseThrow());
    }

    private boolean logsIn(String url, String password) {
        try {
            DriverManager.getConnection(url, Setting.DATABASE_USER.in(present).orElse(null), password)
                    .close();
            return true;
        } catch (SQLException refused) {
            return false;
        }
    }

    private static boolean holdsData(String directory) {
        try {
            return DataDirectory.holdsDatabase(Path.of(directory));
        } catch (InvalidPathException noPath) {
            return false;
        }
    }
}
