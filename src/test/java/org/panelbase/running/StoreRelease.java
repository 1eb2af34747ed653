package org.panelbase.running;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import org.panelbase.app.backup.SampleInstallation;
import org.panelbase.platform.database.PostgresServer;
import org.panelbase.platform.database.ReleasedMigrations;
import org.panelbase.platform.openapi.OpenApiNames;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.Releases;

/** Stores what the packaged application writes, for every later build to be tested against. CONTRIBUTING.md tells when. */
public final class StoreRelease {
    private StoreRelease() {}

    /** The argument is the version. */
    public static void main(String[] arguments) throws IOException, SQLException {
        Path folder = Releases.FOLDER.resolve(arguments[0]);
        if (Files.exists(folder)) {
            throw new IllegalStateException(folder + " is released, and never changes. Set a new version in pom.xml.");
        }
        Files.createDirectory(folder);
        try (var app = new PackagedApp().start()) {
            SampleInstallation.fill(app);
            SampleInstallation.saveFiles(app, folder);
            OpenApiNames.servedBy(app).writeInto(folder);
        }
        try (var server = new PostgresServer()) {
            ReleasedDatabase.write(server, folder);
        }
        ReleasedMigrations.pinAll();
    }
}
