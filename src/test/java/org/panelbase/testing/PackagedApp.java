package org.panelbase.testing;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.panelbase.platform.database.PostgresServer;

/**
 * The packaged application in a process of its own, run from a copy in a temporary folder, on a free port. It can be
 * stopped or killed, and started again on the same data. Closing it removes the folder.
 */
public final class PackagedApp implements AutoCloseable {
    private static final Path PACKAGE = Path.of("target", "quarkus-app");
    private static final Pattern READY = Pattern.compile("Panelbase is ready at (http://\\S+)/");

    /** Reached only when something hangs. */
    private static final Duration PATIENCE = Duration.ofMinutes(10);

    private final Path folder;
    private final Map<String, String> settings = new HashMap<>();
    private List<String> jvmOptions = List.of(
            "-Xmx512m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-PrintWarnings",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:-BytecodeVerificationRemote");
    private Process process;
    private String url;

    public PackagedApp() throws IOException {
        if (!Files.isDirectory(PACKAGE)) {
            throw new IllegalStateException(PACKAGE + " is not there. Run ./mvnw package first.");
        }
        folder = Files.createTempDirectory("panelbase-app");
        PathUtils.copyDirectory(PACKAGE, Files.createDirectory(folder.resolve("app")));
        Files.createDirectory(temporaryFolder());
        set("QUARKUS_HTTP_PORT", PostgresServer.freePort());
        set("PANELBASE_DATA_DIR", dataDirectory());
        set("PANELBASE_POSTGRES_DIR", PostgresServer.BINARIES);
        set("PANELBASE_ADMIN_PASSWORD", Api.ADMIN_PASSWORD);
    }

    /** An environment variable for the next start. */
    public PackagedApp set(String name, Object value) {
        settings.put(name, value.toString());
        return this;
    }

    public PackagedApp unset(String name) {
        settings.remove(name);
        return this;
    }

    /** Writes the file {@code .env} for the next start. */
    public PackagedApp dotEnv(String text) throws IOException {
        Files.writeString(folder.resolve(".env"), text);
        return this;
    }

    /** Uses a database of this server in place of the embedded one. */
    public PackagedApp on(PostgresServer server, String database) {
        return set("QUARKUS_DATASOURCE_JDBC_URL", server.url(database))
                .set("QUARKUS_DATASOURCE_USERNAME", PostgresServer.USER)
                .set("QUARKUS_DATASOURCE_PASSWORD", PostgresServer.PASSWORD);
    }

    /** Replaces the usual options, which trade speed under load for a quick start. */
    public PackagedApp jvmOptions(String... options) {
        jvmOptions = List.of(options);
        return this;
    }

    public PackagedApp start() throws IOException {
        return launch().awaitReady();
    }

    /** Does not wait. */
    public PackagedApp launch() throws IOException {
        var command = new ArrayList<String>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Djava.io.tmpdir=" + temporaryFolder());
        command.addAll(jvmOptions);
        command.addAll(List.of("-jar", Path.of("app", "quarkus-run.jar").toString()));
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        builder.environment().keySet().removeIf(name -> name.matches("(PANELBASE|QUARKUS)_.*"));
        // No test may download from the internet.
        builder.environment().put("PANELBASE_EDID_LIBRARY_URL", "none");
        builder.environment().putAll(settings);
        process = builder.start();
        return this;
    }

    public PackagedApp awaitReady() throws IOException {
        url = awaitAddress().orElse(null);
        if (url == null) {
            throw new IllegalStateException("Panelbase did not start:\n" + output());
        }
        return this;
    }

    /** For a start that must be refused. Returns the lines that it printed. */
    public List<String> awaitRefusal() throws IOException {
        if (awaitAddress().isPresent() || process.exitValue() == 0) {
            throw new IllegalStateException("Panelbase did not refuse to start:\n" + output());
        }
        return output().lines().filter(line -> !line.isBlank()).toList();
    }

    /** Without a slash at its end. */
    public String url() {
        return url;
    }

    /** A request to a page, or to any path from the root. */
    public RequestSpecification site() {
        return given().baseUri(url).port(URI.create(url).getPort()).redirects().follow(false);
    }

    public RequestSpecification anonymous() {
        return site().basePath("/api/v1");
    }

    public RequestSpecification admin() {
        return anonymous().auth().preemptive().basic("admin", Api.ADMIN_PASSWORD);
    }

    /** What the latest start has printed. */
    public String output() throws IOException {
        return new String(Files.readAllBytes(folder.resolve("output")), UTF_8);
    }

    public Path temporaryFolder() {
        return folder.resolve("tmp");
    }

    public Path dataDirectory() {
        return folder.resolve("data");
    }

    /** Of the running embedded database, credentials included. */
    public String embeddedJdbcUrl() throws IOException {
        String port = Files.readAllLines(cluster().resolve("postmaster.pid")).get(3);
        String password = Files.readString(dataDirectory().resolve("postgres.password"));
        return "jdbc:postgresql://127.0.0.1:%s/postgres?user=panelbase&password=%s".formatted(port, password);
    }

    public long pid() {
        return process.pid();
    }

    /** As by Ctrl+C. */
    public void stop() {
        process.destroy();
        process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    /** As by {@code kill -9}. An embedded database lives on. */
    public void kill() {
        process.destroyForcibly().onExit().join();
    }

    /** {@code kill -9} of the embedded database's main process. */
    public void killEmbeddedDatabase() throws IOException {
        PostgresServer.killPostmaster(cluster());
    }

    @Override
    public void close() throws IOException {
        if (process != null) {
            kill();
        }
        PostgresServer.stop(cluster());
        PathUtils.deleteDirectory(folder);
    }

    private Path cluster() {
        return dataDirectory().resolve("postgres");
    }

    /** Empty if the process ends first. */
    private Optional<String> awaitAddress() throws IOException {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (process.isAlive()) {
            Matcher ready = READY.matcher(output());
            if (ready.find()) {
                return Optional.of(ready.group(1));
            }
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("Panelbase hangs at its start:\n" + output());
            }
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        return Optional.empty();
    }
}
