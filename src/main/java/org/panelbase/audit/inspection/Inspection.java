package org.panelbase.audit.inspection;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.edid.decode.Fingerprint;
import org.panelbase.panel.Panel;
import org.panelbase.text.Coded;

/** A dump read from a delivered panel, checked against the datasheet of the model that it is sold as. */
public record Inspection(Result result, String message, List<Comparison> checks) {
    public enum Result implements Coded {
        MATCH,
        MISMATCH,
        UNKNOWN
    }

    /**
     * One aspect of the dump beside the datasheet's.
     *
     * @param expected null where the datasheet is silent
     * @param found null where the dump is
     */
    public record Comparison(
            Aspect aspect,
            Result result,
            @Nullable String expected,
            @Nullable String found,
            @Nullable String note) {}

    public enum Aspect implements Coded {
        PRODUCT_ID("Product ID"),
        MODEL("Model name"),
        RESOLUTION("Resolution"),
        REFRESH("Highest refresh rate"),
        CLOCK("Highest pixel clock"),
        SIZE("Picture size"),
        DEPTH("Bits per colour"),
        RED("Red"),
        GREEN("Green"),
        BLUE("Blue"),
        WHITE("White");

        private final String label;

        Aspect(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public static Inspection of(Panel panel, Edid dump) {
        if (!dump.isIntact()) {
            String cause = dump.damage().orElseThrow().message();
            return new Inspection(
                    Result.UNKNOWN, "The dump is broken or damaged, so it proves nothing. " + cause, List.of());
        }
        Edid reference = panel.edidBytes()
                .map(EdidDecoder::decode)
                .filter(Edid::isIntact)
                .orElse(null);
        var pair = new DatasheetAndDump(panel, reference == null ? null : reference.summary(), dump.summary());
        List<Comparison> checks = Stream.of(IdentityChecks.of(pair), PictureChecks.of(pair), ColourChecks.of(pair))
                .flatMap(List::stream)
                .toList();
        List<String> failed = checks.stream()
                .filter(check -> check.result() == Result.MISMATCH)
                .map(check -> check.aspect().label().toLowerCase(Locale.ROOT).replace(" id", " ID"))
                .toList();
        if (!failed.isEmpty()) {
            String message = "The dump differs from the datasheet of " + panel.name() + " in: "
                    + String.join(", ", failed) + ".";
            return new Inspection(Result.MISMATCH, message, checks);
        }
        if (!holds(checks, Aspect.RESOLUTION) || !(holds(checks, Aspect.PRODUCT_ID) || holds(checks, Aspect.MODEL))) {
            String message = "Nothing contradicts the datasheet of " + panel.name()
                    + ", but too little can be compared to confirm the model.";
            return new Inspection(Result.UNKNOWN, message, checks);
        }
        return new Inspection(Result.MATCH, describeMatch(panel, reference, dump), checks);
    }

    private static boolean holds(List<Comparison> checks, Aspect aspect) {
        return checks.stream().anyMatch(check -> check.aspect() == aspect && check.result() == Result.MATCH);
    }

    private static String describeMatch(Panel panel, @Nullable Edid reference, Edid dump) {
        String agrees = "The dump agrees with the datasheet of " + panel.name() + ".";
        if (reference == null) {
            return agrees;
        }
        if (reference.hex().equals(dump.hex())) {
            return agrees + " It is the datasheet's EDID, byte for byte.";
        }
        return Fingerprint.ofModel(reference).equals(Fingerprint.ofModel(dump))
                ? agrees + " It differs from the datasheet's EDID only in serial number or date."
                : agrees + " It differs from the datasheet's EDID in other details, as a later revision may.";
    }
}
