package org.panelbase.edid.paste;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.EdidFinding;

/**
 * Bytes that stood together in the input. They may hold no EDID, or several.
 *
 * @param remarks with offsets that count from the run's start
 * @param fault why the bytes cannot be followed further; it is a refusal if an EDID needs more of them
 */
@SuppressWarnings("ArrayRecordComponent") // Runs are neither compared nor handed out.
record ByteRun(
        int line,
        byte[] bytes,
        List<EdidFinding> remarks,
        @Nullable String fault) {
    static ByteRun of(int line, byte[] bytes) {
        return new ByteRun(line, bytes, List.of(), null);
    }
}
