package org.panelbase.app.catalog.search;

import jakarta.ws.rs.core.NewCookie;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Group;
import org.panelbase.spec.Spec;
import org.panelbase.text.BadInput;

/** The specs that the catalogue's table shows. They are in its address, and a cookie remembers a user's own choice. */
public record Columns(List<Spec> specs) {
    static final String COOKIE = "panelbase-columns";

    /** All that a phone shows of the usual columns. */
    static final List<Spec> ESSENTIAL = List.of(Spec.SIZE, Spec.PIXELS_HORIZONTAL, Spec.INTERFACE_TYPE);

    static final Columns USUAL = new Columns(Stream.concat(
                    ESSENTIAL.stream(),
                    Stream.of(Spec.LUMINANCE, Spec.CONTRAST, Spec.FRAME_RATE, Spec.THICKNESS, Spec.WEIGHT))
            .toList());

    private static final String PARAMETER = "columns";
    private static final int MAX_COLUMNS = 30;
    private static final Duration REMEMBERED_FOR = Duration.ofDays(365);

    /** A cookie's value cannot hold a comma. */
    private static final String IN_COOKIE = ":";

    public record Choice(String key, String label, boolean ticked) {}

    public record Section(String title, List<Choice> choices) {}

    /** Each parameter is a key, or several with commas. Without any, the usual columns. */
    static Columns parse(List<String> parameters) {
        List<Spec> specs = parameters.stream()
                .flatMap(parameter -> Arrays.stream(parameter.split(",")))
                .map(String::strip)
                .filter(key -> !key.isEmpty())
                .map(key -> Spec.byKey(key)
                        .orElseThrow(() ->
                                BadInput.parameter(PARAMETER, "There is no key \"" + key + "\".", Spec.keysNear(key))))
                .distinct()
                .toList();
        if (specs.size() > MAX_COLUMNS) {
            throw BadInput.parameter(PARAMETER, "At most " + MAX_COLUMNS + " columns can be shown.");
        }
        return specs.isEmpty() ? USUAL : new Columns(specs);
    }

    /** What cannot be read in the cookie is left out, or the catalogue would never open again. */
    static Columns remembered(@Nullable String cookie) {
        return parse(Arrays.stream(Objects.toString(cookie, "").split(IN_COOKIE))
                .filter(key -> Spec.byKey(key).isPresent())
                .limit(MAX_COLUMNS)
                .toList());
    }

    static String label(Spec spec) {
        return spec == Spec.PIXELS_HORIZONTAL ? Facet.RESOLUTION.label() : spec.label();
    }

    NewCookie cookie() {
        return new NewCookie.Builder(COOKIE)
                .value(joined(IN_COOKIE))
                .path("/")
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .maxAge(usual() ? 0 : (int) REMEMBERED_FOR.toSeconds())
                .build();
    }

    public boolean usual() {
        return equals(USUAL);
    }

    /** The value of the parameter. */
    public String written() {
        return joined(",");
    }

    /** The end of a query string; empty for the usual columns. */
    String parameter() {
        return usual() ? "" : "&" + PARAMETER + "=" + written();
    }

    /** The chooser's checkboxes: the usual columns, then the rest of the dictionary by group. */
    public List<Section> sections() {
        return Stream.concat(
                        Stream.of(section("Usual", USUAL.specs.stream())),
                        Arrays.stream(Group.values())
                                .map(group -> section(
                                        group.label(),
                                        Arrays.stream(Spec.values())
                                                .filter(spec -> spec.group() == group && !USUAL.specs.contains(spec)))))
                .toList();
    }

    private Section section(String title, Stream<Spec> offered) {
        return new Section(
                title,
                offered.map(spec -> new Choice(spec.key(), label(spec), specs.contains(spec)))
                        .toList());
    }

    private String joined(String separator) {
        return specs.stream().map(Spec::key).collect(Collectors.joining(separator));
    }
}
