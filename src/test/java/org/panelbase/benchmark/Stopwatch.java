package org.panelbase.benchmark;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

final class Stopwatch {
    interface Work {
        void run() throws Exception;
    }

    private Stopwatch() {}

    static double seconds(Work work) throws Exception {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    /** The seconds of each run, until there are this many or the time is up. */
    static List<Double> sample(Work work, int most, Duration length) throws Exception {
        var seconds = new ArrayList<Double>();
        Instant end = Instant.now().plus(length);
        while (seconds.size() < most && Instant.now().isBefore(end)) {
            seconds.add(seconds(work));
        }
        return seconds;
    }

    static double p95Millis(List<Double> seconds) {
        return 1000 * seconds.stream().sorted().toList().get(seconds.size() * 95 / 100);
    }

    /** The median of three runs, after some that are not timed. */
    static double warmSeconds(int warmUps, Work work) throws Exception {
        for (int run = 0; run < warmUps; run++) {
            work.run();
        }
        double[] seconds = {seconds(work), seconds(work), seconds(work)};
        Arrays.sort(seconds);
        return seconds[1];
    }
}
