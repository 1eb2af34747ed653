package org.panelbase.benchmark;

import java.util.Arrays;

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
