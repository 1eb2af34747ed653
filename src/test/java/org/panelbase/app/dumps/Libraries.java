package org.panelbase.app.dumps;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.Arrays;
import org.panelbase.edid.SampleEdid;
import org.panelbase.edid.Zips;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.decode.Fingerprint;
import org.panelbase.testing.Api;

/** Fills the library for tests. */
public final class Libraries {
    private Libraries() {}

    /** Returns the import's id once it is done. */
    public static String add(SampleEdid... dumps) {
        String id = Api.admin()
                .body(Zips.of(Arrays.stream(dumps).map(SampleEdid::bytes).toList()))
                .post("/edid/library/imports?source=Bench&licence=CC0")
                .path("id");
        await().atMost(Duration.ofMinutes(1))
                .pollInSameThread()
                .until(() -> Api.anonymous().get("/edid/library/imports/" + id).path("state"), "done"::equals);
        return id;
    }

    public static String entryId(SampleEdid dump) {
        return Fingerprint.ofModel(EdidDecoder.decode(dump.bytes()));
    }
}
