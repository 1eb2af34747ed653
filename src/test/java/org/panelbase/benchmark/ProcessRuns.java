package org.panelbase.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.panelbase.testing.PackagedApp;

/** Measures the application's process: how long it takes to start, and how much memory it holds. */
record ProcessRuns(PackagedApp app, Figures figures) {
    /** From the launch to the line that says that it is ready, with the start of the embedded database. */
    void start(String when) throws Exception {
        figures.addWithoutTarget("start, " + when, "%.1f s".formatted(Stopwatch.seconds(app::start)), "");
    }

    void restart(String when) throws Exception {
        app.stop();
        start(when);
    }

    /** Another build derives every index again. */
    void restartAsAfterAnUpgrade(int panels) throws Exception {
        new Database(app.embeddedJdbcUrl()).execute("delete from index_version");
        restart("the first after an upgrade, at %,d".formatted(panels));
    }

    /** Without PostgreSQL's. */
    void memory(String when) throws IOException, InterruptedException {
        String job = "memory, " + when;
        String pid = String.valueOf(app.pid());
        Path status = Path.of("/proc", pid, "status");
        if (!Files.exists(status)) {
            figures.addNotRun(job, "needs Linux");
            return;
        }
        String before = Files.readString(status);
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        Programs.run(jcmd, pid, "GC.run");
        figures.addWithoutTarget(
                job,
                "%.0f MB resident, %.0f MB at the peak; %.0f MB of live heap"
                        .formatted(
                                Programs.figureAfter("VmRSS:", before) / 1024,
                                Programs.figureAfter("VmHWM:", before) / 1024,
                                Programs.figureAfter("used", Programs.run(jcmd, pid, "GC.heap_info")) / 1024),
                "");
    }
}
