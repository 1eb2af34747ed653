package org.panelbase.datasheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;

/** A small, complete datasheet of a made-up 30-pin eDP panel. */
public final class SampleDatasheet {
    public static final String MAKER = "Example Display";
    public static final String MODEL = "EX133FHD-N10";

    private SampleDatasheet() {}

    public static byte[] pdf() {
        return pdf(MODEL);
    }

    public static byte[] pdf(String model) {
        return PdfWriter.write(source().replace(MODEL, model));
    }

    /** In the notation of {@link PdfWriter}, for a test to change before it is typeset. */
    public static String source() {
        return source("notebook-edp");
    }

    static String source(String name) {
        try (InputStream stream = SampleDatasheet.class.getResourceAsStream("/datasheets/" + name + ".sheet")) {
            return new String(Objects.requireNonNull(stream, name).readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
