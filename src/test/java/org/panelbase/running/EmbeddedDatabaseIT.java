package org.panelbase.running;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.panelbase.testing.Api;
import org.panelbase.testing.PackagedApp;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It needs POSIX signals and permissions")
class EmbeddedDatabaseIT {
    private static PackagedApp app;

    @BeforeAll
    static void start() throws IOException {
        app = new PackagedApp();
        Files.createFile(app.temporaryFolder().resolve("uploads"));
        app.start();
    }

    @AfterAll
    static void close() throws IOException {
        app.close();
    }

    @Test
    void isDurableAndListensOnlyOnLoopback() throws IOException, SQLException {
        String query = "select concat_ws(' ', current_setting('fsync'), current_setting('synchronous_commit'),"
                + " current_setting('full_page_writes'), current_setting('data_checksums'),"
                + " current_setting('listen_addresses'), current_setting('unix_socket_directories'))";
        try (Connection connection = DriverManager.getConnection(app.embeddedJdbcUrl());
                ResultSet settings = connection.createStatement().executeQuery(query)) {
            settings.next();
            assertThat(settings.getString(1)).isEqualTo("on on on on 127.0.0.1 ");
        }
    }

    @Test
    void needsAPasswordThatOnlyItsOwnerCanRead() throws IOException {
        String url = app.embeddedJdbcUrl();
        assertThatThrownBy(() -> DriverManager.getConnection(url + "0"))
                .hasMessageContaining("password authentication failed");
        assertThatThrownBy(() -> DriverManager.getConnection(url.replaceFirst("&password=.*", "")))
                .hasMessageContaining("SCRAM");

        Path file = app.dataDirectory().resolve("postgres.password");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(app.output()).doesNotContain(Files.readString(file));
    }

    /** A plain file stands in for a folder of another user. */
    @Test
    void takesAnUploadWhoeverElseUsesTheTemporaryFolder() {
        byte[] edid = Api.starter(Api.EDP_30).edid().getBytes(UTF_8);
        app.anonymous()
                .multiPart("file", "edid.hex", edid)
                .post("/edid/validate")
                .then()
                .statusCode(200);
    }

    @Test
    void aKilledAppStartsAgainWithEveryAcknowledgedWriteAndWithoutItsUploads() throws IOException {
        try (var raw = new UnfinishedUpload(app, "/api/v1/import", false);
                var form = new UnfinishedUpload(app, "/api/v1/drafts", true)) {
            WriteLoad load = WriteLoad.interruptedBy(app, app::kill);
            assertThat(List.of(raw.file(), form.file())).allMatch(Files::exists);
            app.start();
            load.assertNothingLostOrHalfWritten();
            assertThat(List.of(raw.file(), form.file())).noneMatch(Files::exists);
        }
    }

    @Test
    void aKilledDatabaseIsStartedAgainWithEveryAcknowledgedWrite() throws IOException {
        WriteLoad load = WriteLoad.interruptedBy(app, app::killEmbeddedDatabase);
        assertThat(load.failures()).as(app.output()).containsOnly(503);
        Expect.recovery(app);
        load.assertNothingLostOrHalfWritten();
    }

    @Test
    void aLockedDataDirectoryGivesOneLineAndLeavesItsOwnerAlone() throws IOException {
        try (var second = new PackagedApp();
                var upload = new UnfinishedUpload(app, "/api/v1/import", false)) {
            second.jvmOptions("-XX:TieredStopAtLevel=1", "-Djava.io.tmpdir=" + app.temporaryFolder());
            Expect.oneLine(
                    second.set("PANELBASE_DATA_DIR", app.dataDirectory()),
                    "is locked",
                    app.dataDirectory().toString());
            assertThat(upload.file()).exists();
        }
        Expect.recovery(app);
    }

    /** Refused before Quarkus starts, so it takes no time. */
    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "Elsewhere paths do not depend on the locale")
    void aPathThatTheLocaleCannotSpellGivesOneLine() throws IOException {
        try (var second = new PackagedApp()) {
            second.set("LC_ALL", "C").unset("PANELBASE_DATA_DIR").dotEnv("PANELBASE_DATA_DIR=données");
            Expect.oneLine(second, "PANELBASE_DATA_DIR", "LC_ALL=C.UTF-8");
        }
    }

    @Test
    void aTakenPortGivesOneLineAndLeavesNoDatabaseRunning() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var second = new PackagedApp()) {
            Expect.oneLine(
                    second.set("QUARKUS_HTTP_PORT", taken.getLocalPort()),
                    "port " + taken.getLocalPort(),
                    "QUARKUS_HTTP_PORT");
            assertThat(second.dataDirectory().resolve("postgres/postmaster.pid"))
                    .doesNotExist();
        }
    }
}
