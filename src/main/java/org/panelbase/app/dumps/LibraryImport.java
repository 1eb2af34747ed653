package org.panelbase.app.dumps;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.Coded;

/**
 * One upload or download of dumps, and how far its import has come.
 *
 * @param allDisplays whether monitors and televisions are kept too
 * @param percent of the zip's bytes that have been read
 * @param download absent for an upload
 */
public record LibraryImport(
        String id,
        String source,
        String licence,
        boolean allDisplays,
        String author,
        Instant createdAt,
        State state,
        @Nullable String failure,
        int percent,
        Counts counts,
        @Nullable Download download) {

    public enum State implements Coded {
        QUEUED,
        RUNNING,
        DONE,
        FAILED
    }

    /**
     * What became of the files read so far. A file may hold several dumps.
     *
     * @param external monitors and televisions that were left out
     * @param unusable files without an EDID, and damaged dumps
     */
    public record Counts(int files, int added, int duplicates, int external, int unusable) {}

    /**
     * How much of the zip has been fetched.
     *
     * @param size absent while the server has not announced one
     */
    public record Download(long bytes, @Nullable Long size, boolean complete) {
        public long megabytes() {
            return bytes >> 20;
        }
    }

    public boolean awaitsZip() {
        return download != null && !download.complete;
    }

    public boolean unfinished() {
        return state == State.QUEUED || state == State.RUNNING;
    }
}
