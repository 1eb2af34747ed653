package org.panelbase.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;

/** Fills the catalogue through the import route, and reads it back through the export route. */
record TransferRuns(Client client, Figures figures) {
    private static final SyntheticCatalogue CATALOGUE = new SyntheticCatalogue();
    private static final int LEAST_IMPORT_RATE = 1000;
    private static final int LEAST_EXPORT_RATE = 500;

    void load(int from, int to) throws Exception {
        Figures.progress("making panels %,d to %,d".formatted(from + 1, to));
        Path file = Files.createTempFile("panelbase-synthetic", ".jsonl");
        try {
            try (BufferedWriter lines = Files.newBufferedWriter(file)) {
                for (int number = from; number < to; number++) {
                    lines.append(Json.write(CATALOGUE.panel(number))).append('\n');
                }
            }
            double seconds = Stopwatch.seconds(() -> client.post("/api/v1/import", out -> Files.copy(file, out)));
            report(
                    "import of %,d panels (%,d MB)".formatted(to - from, Files.size(file) / 1_000_000),
                    to - from,
                    seconds,
                    LEAST_IMPORT_RATE);
        } finally {
            Files.delete(file);
        }
    }

    /** Saves a new revision of a panel. */
    void change(int number) throws IOException {
        Panel panel = CATALOGUE.panel(number).toBuilder()
                .notes(List.of("Changed at " + Instant.now()))
                .build();
        client.post("/api/v1/import", Json.write(panel).getBytes(UTF_8));
    }

    /** Adds the entries that go with these panels. */
    void loadLibrary(int fromPanel, int toPanel) throws IOException, InterruptedException {
        byte[] zip = SyntheticLibrary.zip(SyntheticLibrary.sizeFor(fromPanel), SyntheticLibrary.sizeFor(toPanel));
        JsonNode job = Json.parse(client.post("/api/v1/edid/library/imports?source=Synthetic&licence=none", zip));
        while (!job.path("state").asText().equals("done")) {
            if (job.has("failure")) {
                throw new IOException(job.path("failure").asText());
            }
            Thread.sleep(200);
            try (InputStream in =
                    client.open("/api/v1/edid/library/imports/" + job.path("id").asText())) {
                job = Json.parse(new String(in.readAllBytes(), UTF_8));
            }
        }
        Figures.progress("added " + job.at("/counts/added") + " library entries");
    }

    void export() throws Exception {
        var panels = new AtomicLong();
        double seconds = Stopwatch.seconds(() -> {
            try (var lines = new BufferedReader(new InputStreamReader(client.open("/api/v1/export"), UTF_8))) {
                panels.set(lines.lines().count());
            }
        });
        report("export of %,d panels".formatted(panels.get()), panels.get(), seconds, LEAST_EXPORT_RATE);
    }

    private void report(String job, long panels, double seconds, int least) {
        double rate = panels / seconds;
        figures.add(job, "%,.0f a second".formatted(rate), "", "at least %,d".formatted(least), rate >= least);
    }
}
