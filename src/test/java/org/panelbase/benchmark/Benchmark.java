package org.panelbase.benchmark;

import java.util.EnumSet;
import java.util.Set;
import org.panelbase.testing.PackagedApp;
import org.panelbase.testing.RealSamples;

/** Measures the packaged application over loopback, and prints each figure beside its baseline and target. */
public final class Benchmark {
    private static final int SMALL = 10_000;

    private Benchmark() {}

    /** The arguments are the size of the large catalogue, and the jobs: "all" or "discovery". */
    public static void main(String[] arguments) throws Exception {
        int large = Integer.parseInt(arguments[0]);
        int small = Math.min(SMALL, large / 10);
        boolean all = !arguments[1].equals("discovery");
        Set<Request> requests = all ? EnumSet.allOf(Request.class) : Request.DISCOVERY;
        var figures = new Figures();
        System.setProperty("http.maxConnections", String.valueOf(ManyClients.MOST));
        try (var app = new PackagedApp()) {
            var process = new ProcessRuns(app.jvmOptions("-Xmx512m"), figures);
            process.start("the very first");
            process.restart("with the shipped panels");
            process.memory("with the shipped panels");
            var client = new Client(app.url());
            var transfer = new TransferRuns(client, figures);
            var queries = new QueryRuns(client, new Database(app.embeddedJdbcUrl()), figures);

            transfer.load(0, small);
            transfer.loadLibrary(0, small);
            // Without a whole round first, the compiler's work would slow the baseline and flatter the ratios.
            queries.measure(small, requests);
            QueryRuns.Times baseline = queries.measure(small, requests);
            transfer.load(small, large);
            transfer.loadLibrary(small, large);
            queries.report(baseline, queries.measure(large, requests));
            if (!all) {
                return;
            }
            queries.searchesAfterChanges(transfer, large);
            var many = new ManyClients(client, figures);
            many.run(8, large);
            many.run(ManyClients.MOST, large);
            queries.read();
            queries.pairs(large);
            transfer.export();

            var files = new FileRuns(client, figures);
            files.datasheets(RealSamples.locate("datasheets"));
            files.edids(RealSamples.locate("edid"));

            process.memory("after all of the above");
            process.restart("at %,d".formatted(large));
            process.memory("after that start");
            process.restartAsAfterAnUpgrade(large);
        } finally {
            figures.print();
        }
    }
}
