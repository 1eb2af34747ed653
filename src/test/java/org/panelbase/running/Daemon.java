package org.panelbase.running;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.stream.Stream;
import org.panelbase.platform.database.PostgresServer;
import org.panelbase.testing.Prerequisite;

/** A server from the system's packages, run in the foreground on loopback with a configuration of the test's. */
record Daemon(Process process, int port) implements AutoCloseable {
    /** With the server block of the manual, changed only in its ports and its certificate. */
    static Daemon nginx(Path folder, String serverBlock, String upstream) throws IOException {
        Path program = Prerequisite.requireProgram("nginx");
        String certificate = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost"
                + " -keyout panels.key -out panels.crt";
        launch(folder, Prerequisite.requireProgram("openssl"), certificate)
                .onExit()
                .join();
        int port = PostgresServer.freePort();
        String server = serverBlock
                .replace("listen 443", "listen 127.0.0.1:" + port)
                .replace("/etc/ssl", folder.toString())
                .replace("http://127.0.0.1:8080", upstream);
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; master_process off; pid nginx.pid; error_log stderr;
                events {}
                http {
                    access_log off;
                    client_body_temp_path body; proxy_temp_path proxy;
                    fastcgi_temp_path unused; uwsgi_temp_path unused; scgi_temp_path unused;
                    %s
                }""".formatted(server));
        return listening(folder, program, "-p . -c nginx.conf", port);
    }

    /** In transaction mode, and with another session of the server for each transaction wherever it has one. */
    static Daemon pgBouncer(Path folder, PostgresServer server) throws IOException {
        Path program = Prerequisite.requireProgram("pgbouncer");
        int port = PostgresServer.freePort();
        Files.writeString(
                folder.resolve("users"), "\"%s\" \"%s\"\n".formatted(PostgresServer.USER, PostgresServer.PASSWORD));
        Files.writeString(folder.resolve("pgbouncer.ini"), """
                [databases]
                * = host=127.0.0.1 port=%d
                [pgbouncer]
                listen_addr = 127.0.0.1
                listen_port = %d
                unix_socket_dir =
                auth_type = scram-sha-256
                auth_file = users
                pool_mode = transaction
                server_round_robin = 1
                """.formatted(server.port(), port));
        // It refuses to run as root.
        boolean root = System.getProperty("user.name").equals("root");
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxr-xr-x"));
        return listening(folder, program, (root ? "-u nobody " : "") + "pgbouncer.ini", port);
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private static Daemon listening(Path folder, Path program, String arguments, int port) throws IOException {
        Process process = launch(folder, program, arguments);
        Expect.eventually().until(() -> !process.isAlive() || accepts(port));
        if (!process.isAlive()) {
            throw new IOException(Files.readString(log(folder, program)));
        }
        return new Daemon(process, port);
    }

    private static Process launch(Path folder, Path program, String arguments) throws IOException {
        return new ProcessBuilder(Stream.concat(Stream.of(program.toString()), Arrays.stream(arguments.split(" ")))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log(folder, program).toFile())
                .start();
    }

    private static Path log(Path folder, Path program) {
        return folder.resolve(program.getFileName() + ".log");
    }

    private static boolean accepts(int port) {
        try (var socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }
}
