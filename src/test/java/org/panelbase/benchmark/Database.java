package org.panelbase.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.Pattern;

/** The application's own PostgreSQL, seen from outside. */
record Database(String jdbcUrl) {
    /** The pool's checks of a connection are logged with an empty statement. */
    private static final Pattern QUERY = Pattern.compile("LOG: +execute [^:]+: *\\S");

    /** The least of three runs, since the look for background jobs, once a second, can fall into one. */
    long queriesOf(Stopwatch.Work work) throws Exception {
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 3; run++) {
            least = Math.min(least, queriesDuring(work));
        }
        return least;
    }

    /** Counted in the server's log, so that no query escapes. */
    private long queriesDuring(Stopwatch.Work work) throws Exception {
        Path log = Path.of(setting("data_directory")).resolveSibling("postgres.log");
        logStatements("all");
        int start = (int) Files.size(log);
        work.run();
        byte[] written = Files.readAllBytes(log);
        logStatements("none");
        return QUERY.matcher(new String(written, start, written.length - start, UTF_8))
                .results()
                .count();
    }

    double pgbench(String query, int clients, int seconds) throws IOException, InterruptedException {
        Path script = Files.writeString(Files.createTempFile("panelbase-pgbench", ".sql"), query);
        try {
            return Programs.figureAfter(
                    "tps =",
                    Programs.run(
                            "pgbench",
                            "--no-vacuum",
                            "--protocol=prepared",
                            "--client=" + clients,
                            "--time=" + seconds,
                            "--file=" + script,
                            jdbcUrl.substring("jdbc:".length())));
        } finally {
            Files.delete(script);
        }
    }

    /** Writes out what an import left in memory, so that this does not happen during a later measurement. */
    void settle() throws SQLException {
        execute("checkpoint");
    }

    private void logStatements(String which) throws SQLException {
        execute("alter system set log_statement = '" + which + "'");
        execute("select pg_reload_conf(), pg_sleep(0.3)");
    }

    void execute(String sql) throws SQLException {
        try (Connection connection = DriverManager.getConnection(jdbcUrl);
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private String setting(String name) throws SQLException {
        try (Connection connection = DriverManager.getConnection(jdbcUrl);
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery("show " + name)) {
            row.next();
            return row.getString(1);
        }
    }
}
