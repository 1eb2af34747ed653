package org.panelbase.app.dumps;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jboss.resteasy.reactive.RestForm;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.DetailedTiming;
import org.panelbase.edid.DetailedTiming.Axis;
import org.panelbase.platform.http.TypedParameters;
import org.panelbase.spec.Decimals;
import org.panelbase.text.Coded;

/**
 * The fields in which a mode is typed on the edit page.
 *
 * @param way null if these fields were not sent
 * @param replaces the number of the timing to retime; null to add one
 * @param horizontal active, front porch, sync and back porch
 */
public record ModeForm(
        @RestForm("way") @Nullable Way way,
        @RestForm("replaces") @Nullable Integer replaces,
        @RestForm String width,
        @RestForm String height,
        @RestForm String rate,
        @RestForm String clock,
        @RestForm List<String> horizontal,
        @RestForm List<String> vertical,
        @RestForm("hPositive") boolean hPositive,
        @RestForm("vPositive") boolean vPositive,
        @RestForm String modeline) {
    private static final List<String> FIGURES = List.of("Active", "Front porch", "Sync", "Back porch");
    private static final int MAX_FIGURE = 20_000;

    public enum Way implements Coded {
        SAME("Same blanking, another rate"),
        RB("CVT reduced blanking"),
        RB2("CVT reduced blanking, version 2"),
        PORCHES("Typed porches"),
        MODELINE("X modeline");

        private final String label;

        Way(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    public record Figure(String label, String horizontal, String vertical) {}

    /** A field that is empty or was not sent arrives as null. */
    public ModeForm {
        width = Objects.requireNonNullElse(width, "");
        height = Objects.requireNonNullElse(height, "");
        rate = Objects.requireNonNullElse(rate, "");
        clock = Objects.requireNonNullElse(clock, "");
        modeline = Objects.requireNonNullElse(modeline, "");
    }

    /** Filled in with a mode to start from. */
    static ModeForm startingFrom(@Nullable DetailedTiming mode) {
        if (mode == null) {
            return new ModeForm(Way.RB, null, "", "", "60", "", List.of(), List.of(), false, false, "");
        }
        return new ModeForm(
                Way.SAME,
                null,
                String.valueOf(mode.hActive()),
                String.valueOf(mode.vActive()),
                Decimals.text(Decimals.rounded(mode.refreshHz(), 0)),
                Decimals.text(mode.pixelClockMhz()),
                figuresOf(mode.horizontal()),
                figuresOf(mode.vertical()),
                mode.horizontal().syncPositive(),
                mode.vertical().syncPositive(),
                "");
    }

    public List<Way> ways() {
        return List.of(Way.values());
    }

    public List<Figure> figures() {
        return FIGURES.stream()
                .map(label -> new Figure(label, figure(horizontal, label), figure(vertical, label)))
                .toList();
    }

    /** The same as an edit of the API. */
    String edit(Way chosen) {
        return (replaces == null ? "add " : "retime " + replaces + " ") + timing(chosen);
    }

    private String timing(Way chosen) {
        return switch (chosen) {
            case SAME -> "@" + rate.strip();
            case RB, RB2 -> width.strip() + "x" + height.strip() + "@" + rate.strip() + " " + chosen.code();
            case PORCHES ->
                clock.strip()
                        + edges("Horizontal", horizontal)
                        + edges("Vertical", vertical)
                        + (hPositive ? " +hsync" : " -hsync")
                        + (vPositive ? " +vsync" : " -vsync");
            case MODELINE -> modeline.strip();
        };
    }

    private static String edges(String direction, List<String> typed) {
        var edges = new StringJoiner(" ", " ", "");
        int edge = 0;
        for (String label : FIGURES) {
            String name = direction + " " + label.toLowerCase(Locale.ROOT);
            Integer length = TypedParameters.wholeNumber(name, figure(typed, label), 1, MAX_FIGURE);
            edge += TypedParameters.required(name, length);
            edges.add(String.valueOf(edge));
        }
        return edges.toString();
    }

    private static String figure(List<String> typed, String label) {
        int index = FIGURES.indexOf(label);
        return index < typed.size() ? typed.get(index) : "";
    }

    private static List<String> figuresOf(Axis axis) {
        return List.of(axis.active(), axis.frontPorch(), axis.sync(), axis.backPorch()).stream()
                .map(String::valueOf)
                .toList();
    }
}
