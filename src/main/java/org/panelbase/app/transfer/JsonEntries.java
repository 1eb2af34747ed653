package org.panelbase.app.transfer;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.panelbase.app.catalog.PanelJson;
import org.panelbase.panel.Panel;
import org.panelbase.platform.json.Json;
import org.panelbase.text.Meanwhile;

/**
 * Turns a file of JSON records into entries, in the file's order. A second thread checks the next batch of records while
 * this one waits for the database to store the last.
 */
final class JsonEntries {
    private final Executor checker;
    private final ImportErrors errors;
    private final Consumer<ImportEntry> consumer;
    private final Queue<Checked> ahead = new ArrayDeque<>();
    private int charactersAhead;

    private record Checked(Place place, int size, Supplier<Panel> panel) {}

    private JsonEntries(Executor checker, ImportErrors errors, Consumer<ImportEntry> consumer) {
        this.checker = checker;
        this.errors = errors;
        this.consumer = consumer;
    }

    static void read(Reader file, ImportErrors errors, Consumer<ImportEntry> consumer) throws IOException {
        ExecutorService checker = Executors.newSingleThreadExecutor(task -> new Thread(task, "import-check"));
        try {
            var entries = new JsonEntries(checker, errors, consumer);
            JsonRecords.split(file, entries::add);
            while (!entries.ahead.isEmpty()) {
                entries.passOnOldest();
            }
        } finally {
            checker.shutdownNow();
        }
    }

    private void add(JsonRecords.Piece piece) {
        ahead.add(new Checked(
                Place.ofLine(piece.line()),
                piece.text().length(),
                Meanwhile.start(() -> PanelJson.read(Json.parse(piece.text())), checker)));
        charactersAhead += piece.text().length();
        while (ahead.size() > ImportRun.PANELS_PER_BATCH || charactersAhead > ImportRun.CHARACTERS_PER_BATCH) {
            passOnOldest();
        }
    }

    private void passOnOldest() {
        Checked oldest = ahead.remove();
        charactersAhead -= oldest.size;
        errors.attempt(oldest.place, oldest.panel)
                .ifPresent(panel -> consumer.accept(
                        new ImportEntry(oldest.place, List.of(panel.id()), oldest.size, current -> panel, false)));
    }
}
