package org.panelbase.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Clients that each send every kind of request at random, the next as soon as the last is answered. */
record ManyClients(Client client, Figures figures) {
    static final int MOST = 64;

    private static final Duration LENGTH = Duration.ofSeconds(20);
    private static final List<Request> REQUESTS = List.of(Request.values());

    void run(int clients, int panels) throws Exception {
        List<Callable<List<Double>>> each = IntStream.range(0, clients)
                .mapToObj(number -> oneClient(new SplittableRandom((long) MOST * clients + number), panels))
                .toList();
        var seconds = new ArrayList<Double>();
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            double length = Stopwatch.seconds(() -> {
                for (Future<List<Double>> own : threads.invokeAll(each)) {
                    seconds.addAll(own.get());
                }
            });
            figures.addWithoutTarget(
                    "%d clients at once, at %,d".formatted(clients, panels),
                    "%,.0f requests a second, p95 %,.0f ms"
                            .formatted(seconds.size() / length, Stopwatch.p95Millis(seconds)),
                    "");
        } finally {
            threads.shutdownNow();
        }
    }

    private Callable<List<Double>> oneClient(SplittableRandom random, int panels) {
        Stopwatch.Work work =
                () -> client.get(REQUESTS.get(random.nextInt(REQUESTS.size())).draw(random, panels));
        return () -> Stopwatch.sample(work, Integer.MAX_VALUE, LENGTH);
    }
}
