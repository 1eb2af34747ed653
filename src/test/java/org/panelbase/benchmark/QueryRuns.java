package org.panelbase.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times what reads the catalogue. */
record QueryRuns(Client client, Database database, Figures figures) {
    private static final int WARM_UPS = 1000;
    private static final int SAMPLES = 400;
    private static final Duration MAX_PHASE_LENGTH = Duration.ofSeconds(15);
    private static final int CLIENTS = 8;
    private static final int LOAD_SECONDS = 5;
    private static final int LOAD_ROUNDS = 4;
    private static final int WARM_UP_SECONDS = 60;
    private static final int FEWEST_PANELS = 100;
    private static final int PAIRS = 1000;

    record Time(double p95Millis, long queries) {}

    record Times(int panels, Map<Request, Time> byRequest) {}

    Times measure(int panels, Set<Request> requests) throws Exception {
        database.settle();
        var random = new SplittableRandom(panels);
        var times = new EnumMap<Request, Time>(Request.class);
        for (Request request : EnumSet.copyOf(requests)) {
            Stopwatch.Work work = () -> client.get(request.draw(random, panels));
            Stopwatch.sample(work, WARM_UPS, MAX_PHASE_LENGTH);
            double p95 = Stopwatch.p95Millis(Stopwatch.sample(work, SAMPLES, MAX_PHASE_LENGTH));
            // The number of queries depends on the panels that a request names, so it is the same one at each size.
            String counted = request.draw(new SplittableRandom(SAMPLES), Math.min(panels, FEWEST_PANELS));
            var time = new Time(p95, database.queriesOf(() -> client.get(counted)));
            times.put(request, time);
            Figures.progress("%s at %,d: %s".formatted(request.job, panels, describe(time)));
        }
        return new Times(panels, times);
    }

    void report(Times small, Times large) {
        large.byRequest().forEach((request, time) -> {
            Time base = small.byRequest().get(request);
            double growth = time.p95Millis() / base.p95Millis();
            String job = "%s, at %,d".formatted(request.job, large.panels());
            String baseline = "%s at %,d (× %.1f)".formatted(describe(base), small.panels(), growth);
            switch (request) {
                case SEARCH -> figures.add(job, describe(time), baseline, "under 50 ms", time.p95Millis() < 50);
                case SUBSTITUTES ->
                    figures.add(
                            job,
                            describe(time),
                            baseline,
                            "under 200 ms, at most × 3",
                            time.p95Millis() < 200 && growth <= 3);
                case ANY_SPEC_SEARCH,
                        ONE_SEARCH,
                        SUGGESTIONS,
                        LIBRARY_SEARCH,
                        LIBRARY_LABEL,
                        PANEL_LOOKALIKES,
                        ENTRY_LOOKALIKES ->
                    figures.add(job, describe(time), baseline, "under 100 ms", time.p95Millis() < 100);
                case NAME_SEARCH, BROAD_SEARCH -> figures.addWithoutTarget(job, describe(time), baseline);
                case PANEL_PAGE, COMPARISON_PAGE, VERDICT_PAGE ->
                    figures.add(
                            job,
                            describe(time),
                            baseline,
                            "under 30 ms, as many queries",
                            time.p95Millis() < 30 && time.queries() == base.queries());
            }
        });
    }

    /** Each search has to bring the instance's search table up to date first. */
    void searchesAfterChanges(TransferRuns transfer, int panels) throws Exception {
        var random = new SplittableRandom(SAMPLES);
        var seconds = new ArrayList<Double>();
        for (int sample = 0; sample < SAMPLES; sample++) {
            transfer.change(random.nextInt(panels));
            seconds.add(Stopwatch.seconds(() -> client.get(Request.SEARCH.draw(random, panels))));
        }
        double p95 = Stopwatch.p95Millis(seconds);
        figures.add(
                "search by the usual specs, each just after a save, at %,d".formatted(panels),
                "p95 %.1f ms".formatted(p95),
                "",
                "under 50 ms",
                p95 < 50);
    }

    void read() throws IOException, InterruptedException {
        String job = "read a panel as JSON";
        if (!Programs.installed("wrk") || !Programs.installed("pgbench")) {
            figures.addNotRun(job, "needs wrk and pgbench");
            return;
        }
        String id = SyntheticCatalogue.id(1);
        wrk("/api/v1/panels/" + id, WARM_UP_SECONDS);
        // In turns, since the speed of a shared machine drifts.
        double served = 0;
        double fetched = 0;
        for (int round = 0; round < LOAD_ROUNDS; round++) {
            served += wrk("/api/v1/panels/" + id, LOAD_SECONDS) / LOAD_ROUNDS;
            fetched += database.pgbench(
                            "select document from current_panel where id = '" + id + "'", CLIENTS, LOAD_SECONDS)
                    / LOAD_ROUNDS;
        }
        figures.add(
                job,
                "%,.0f a second".formatted(served),
                "pgbench %,.0f a second (× %.2f)".formatted(fetched, served / fetched),
                "at least × 0.6",
                served >= 0.6 * fetched);
    }

    void pairs(int panels) throws Exception {
        var random = new SplittableRandom(PAIRS);
        Supplier<String> panel = () -> SyntheticCatalogue.id(random.nextInt(panels));
        double seconds = Stopwatch.warmSeconds(
                2,
                () -> client.post(
                        "/api/v1/checks",
                        Stream.generate(() -> panel.get() + "," + panel.get())
                                .limit(PAIRS)
                                .collect(Collectors.joining("\n", "original,candidate\n", "\n"))
                                .getBytes(UTF_8)));
        figures.add("a list of 1,000 pairs", "%.2f s".formatted(seconds), "", "under 2 s", seconds < 2);
    }

    private double wrk(String path, int seconds) throws IOException, InterruptedException {
        String output = Programs.run("wrk", "-t1", "-c" + CLIENTS, "-d" + seconds, client.url() + path);
        if (output.contains("Non-2xx")) {
            throw new IllegalStateException(output);
        }
        return Programs.figureAfter("Requests/sec:", output);
    }

    private static String describe(Time time) {
        return "p95 %.1f ms, %d %s"
                .formatted(time.p95Millis(), time.queries(), time.queries() == 1 ? "query" : "queries");
    }
}
