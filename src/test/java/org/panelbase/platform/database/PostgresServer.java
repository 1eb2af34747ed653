package org.panelbase.platform.database;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.io.file.PathUtils;

/** A PostgreSQL apart from the application, on loopback, that a test can stop, kill and start again. */
public final class PostgresServer implements AutoCloseable {
    public static final String USER = "catalogue";
    public static final String PASSWORD = "test-database-password";

    /** Shared by all tests, because unpacking takes seconds. */
    public static final Path BINARIES = Path.of("target", "postgres").toAbsolutePath();

    private static final int START_ATTEMPTS = 60;

    private final Path folder = Files.createTempDirectory("panelbase-postgres").toRealPath();
    private final Path cluster = folder.resolve("cluster");
    private final int port = freePort();

    /** Returns once it runs. */
    public PostgresServer() throws IOException {
        Path password = Files.writeString(folder.resolve("password"), PASSWORD);
        if (!run(
                cluster,
                "initdb",
                "--username=postgres",
                "--pwfile=" + password,
                "--auth=scram-sha-256",
                "--encoding=UTF8",
                "--locale=C",
                "--no-sync")) {
            throw new IOException(Files.readString(log(cluster)));
        }
        start();
        administer("postgres", "create role " + USER + " login password '" + PASSWORD + "'");
    }

    /** An empty database. Its owner is no superuser, as on a managed server. */
    public String newDatabase() {
        String name = "test_" + UUID.randomUUID().toString().replace("-", "");
        administer("postgres", "create database " + name + " owner " + USER);
        return name;
    }

    public int port() {
        return port;
    }

    /** Without credentials. */
    public String url(String database) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
    }

    public Connection connect(String database) throws SQLException {
        return DriverManager.getConnection(url(database), USER, PASSWORD);
    }

    public void start() throws IOException {
        String options = "--options=-p " + port + " -c listen_addresses=127.0.0.1 -c unix_socket_directories=";
        // After a kill, the old server's processes hold its shared memory for a moment.
        for (int attempt = 0; attempt < START_ATTEMPTS; attempt++) {
            if (run(cluster, "pg_ctl", "start", "--wait", "--timeout=600", options)) {
                return;
            }
            LockSupport.parkNanos(Duration.ofMillis(500).toNanos());
        }
        throw new IOException(Files.readString(log(cluster)));
    }

    public void stop() throws IOException {
        stop(cluster);
    }

    /** {@code kill -9} of all its processes, so that what they had not written out is gone. */
    public void kill() throws IOException {
        ProcessHandle postmaster = postmaster(cluster).orElseThrow();
        List<ProcessHandle> workers = postmaster.descendants().toList();
        postmaster.destroyForcibly();
        workers.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() throws IOException {
        stop();
        PathUtils.deleteDirectory(folder);
    }

    /** Shuts down the server of this cluster, if one runs. */
    public static void stop(Path cluster) throws IOException {
        if (postmaster(cluster).isPresent()) {
            run(cluster, "pg_ctl", "stop", "--mode=fast", "--wait", "--timeout=600");
        }
    }

    /** {@code kill -9} of the main process alone, whose workers then linger. */
    public static void killPostmaster(Path cluster) throws IOException {
        postmaster(cluster).orElseThrow().destroyForcibly();
    }

    public static int freePort() throws IOException {
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** The number on file is checked, since it may by now be a stranger's. */
    private static Optional<ProcessHandle> postmaster(Path cluster) throws IOException {
        Path pidFile = cluster.resolve("postmaster.pid");
        if (!Files.exists(pidFile)) {
            return Optional.empty();
        }
        String path = cluster.toRealPath().toString();
        return Files.readAllLines(pidFile).stream()
                .findFirst()
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)))
                .filter(process -> process.info().commandLine().orElse("").contains(path));
    }

    /** As the superuser. */
    public void administer(String database, String command) {
        try (Connection connection = DriverManager.getConnection(url(database), "postgres", PASSWORD);
                Statement statement = connection.createStatement()) {
            statement.execute(command);
        } catch (SQLException failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static Path log(Path cluster) {
        return cluster.resolveSibling("test-server.log");
    }

    private static boolean run(Path cluster, String program, String... arguments) throws IOException {
        ProcessBuilder command = PostgresBinaries.unpackedIn(BINARIES).command(program, arguments);
        command.command().add("--pgdata=" + cluster);
        return command.redirectOutput(
                                ProcessBuilder.Redirect.appendTo(log(cluster).toFile()))
                        .start()
                        .onExit()
                        .join()
                        .exitValue()
                == 0;
    }
}
