package org.panelbase.app.partslist;

import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.connectors.FamilyStore;
import org.panelbase.app.dumps.LibraryModels;
import org.panelbase.app.partslist.reading.ColumnChoices;
import org.panelbase.app.partslist.reading.KnownPanels;
import org.panelbase.app.partslist.reading.ListTable;
import org.panelbase.app.partslist.reading.PartsList;
import org.panelbase.app.partslist.reading.TableReading;
import org.panelbase.app.replacement.Substitutes;
import org.panelbase.app.replacement.approval.Approvals;
import org.panelbase.sheet.SheetSource;
import org.panelbase.sheet.Worksheet;
import org.panelbase.text.ConcurrencyLimit;

/** Answers parts lists. Long ones take turns and have a limited time, so that they cannot stall the site. */
@Singleton
final class ListCheck {
    private static final Duration SEARCH_TIME = Duration.ofSeconds(45);
    private static final int LONG_LISTS_AT_ONCE = 2;
    private static final int FILES_READ_AT_ONCE = 2;
    /** Each holds a database connection now and then, and other requests need theirs. */
    private static final int WORKERS_PER_LIST = Math.min(4, Runtime.getRuntime().availableProcessors());

    private static final int SHORT_LIST = 50;
    private static final Duration MAX_WAIT = Duration.ofSeconds(5);
    private static final Duration MAX_WAIT_TO_READ = Duration.ofSeconds(30);

    private final ConcurrencyLimit longLists = new ConcurrencyLimit(
            LONG_LISTS_AT_ONCE, MAX_WAIT, "Other long lists are being checked. Try again in a minute.");
    private final ConcurrencyLimit readings = new ConcurrencyLimit(
            FILES_READ_AT_ONCE, MAX_WAIT_TO_READ, "Other lists are being read. Try again in a few seconds.");
    private final NameLookup names;
    private final LibraryModels library;
    private final PanelStore store;
    private final Substitutes substitutes;
    private final FamilyStore families;
    private final Approvals approvals;

    /** A list, and the panels of each of its items. */
    private record Read(PartsList list, List<ListRun.Row> rows) {}

    ListCheck(
            NameLookup names,
            LibraryModels library,
            PanelStore store,
            Substitutes substitutes,
            FamilyStore families,
            Approvals approvals) {
        this.names = names;
        this.library = library;
        this.store = store;
        this.substitutes = substitutes;
        this.families = families;
        this.approvals = approvals;
    }

    AnsweredList check(byte[] file, ColumnChoices choices) {
        return check(file, choices, SEARCH_TIME);
    }

    AnsweredList check(byte[] file, ColumnChoices choices, Duration searchTime) {
        Read read = read(file, choices);
        if (read.rows().stream().filter(row -> !row.item().otherPart()).count() <= SHORT_LIST) {
            return answer(read, searchTime, Runnable::run);
        }
        ExecutorService workers = Executors.newFixedThreadPool(WORKERS_PER_LIST);
        try (var turn = longLists.awaitTurn()) {
            return answer(read, searchTime, workers);
        } finally {
            workers.shutdown();
        }
    }

    /** A file's size does not tell how much it unpacks to, so every one waits for its turn. */
    private Read read(byte[] file, ColumnChoices choices) {
        try (var turn = readings.awaitTurn()) {
            List<Worksheet> worksheets = PartsList.worksheetsOf(SheetSource.of(file));
            var matcher = new PartMatcher(names, library, KnownPanels.namesIn(worksheets));
            PartsList list = PartsList.read(worksheets, new KnownPanels(matcher::idsOf, matcher::isInLibrary), choices);
            return new Read(
                    list,
                    list.items().stream()
                            .map(item -> ListRun.Row.of(item, matcher))
                            .toList());
        }
    }

    private AnsweredList answer(Read read, Duration searchTime, Executor workers) {
        var verdicts = new ListVerdicts(
                store,
                substitutes,
                families.added(),
                approvals.onPanels(ListRun.Row.idsIn(read.rows())),
                Instant.now().plus(searchTime));
        List<CheckedRow> rows = new ListRun(store, verdicts).answer(read.rows(), workers);
        var notes = new ArrayList<>(read.list().notes());
        long left = rows.stream()
                .filter(row -> row.outcome() == CheckedRow.RowOutcome.NOT_SEARCHED)
                .count();
        if (left > 0) {
            notes.add(String.format(
                    Locale.ROOT,
                    "The search for substitutes stops after %d seconds, before %,d of the rows. Check those as a list of their own.",
                    searchTime.toSeconds(),
                    left));
        }
        List<TableReading> tables =
                read.list().tables().stream().map(ListTable::reading).toList();
        return new AnsweredList(read.list(), new CheckedList(rows, notes, tables));
    }
}
