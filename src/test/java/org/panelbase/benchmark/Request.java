package org.panelbase.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.platform.http.Links;
import org.panelbase.spec.Spec;

/** The kinds of request that are timed. Each request is drawn at random, so that no answer is asked for twice. */
enum Request {
    SEARCH("search by the usual specs, sorted, with facet counts"),
    ANY_SPEC_SEARCH("the same, by any spec or bound"),
    NAME_SEARCH("search by part of a model number"),
    BROAD_SEARCH("search by text that most panels hold"),
    SUBSTITUTES("first page of substitutes"),
    PANEL_PAGE("panel page"),
    COMPARISON_PAGE("comparison page, 4 panels"),
    VERDICT_PAGE("verdict page"),
    ONE_SEARCH("the one search, by the text of a label"),
    SUGGESTIONS("suggestions for the start of a model number"),
    LIBRARY_SEARCH("filtered library search with facet counts"),
    LIBRARY_LABEL("library search by the text of a label"),
    PANEL_LOOKALIKES("first page of a panel's look-alikes"),
    ENTRY_LOOKALIKES("first page of a library entry's look-alikes");

    /** The requests that reach the EDID library. */
    static final Set<Request> DISCOVERY = Set.copyOf(EnumSet.range(ONE_SEARCH, ENTRY_LOOKALIKES));

    private static final List<String> SORTS = List.of(
            "-optical.luminance", "mechanical.weight", "mechanical.outline.thickness", "-optical.contrast", "model");

    private static final List<Spec> NUMBERS =
            Arrays.stream(Spec.values()).filter(Spec::numeric).toList();
    private static final List<String> BOUNDS = List.of("", ".min", ".typ", ".max");

    final String job;

    Request(String job) {
        this.job = job;
    }

    String draw(SplittableRandom random, int panels) {
        Supplier<String> panel = () -> SyntheticCatalogue.id(random.nextInt(panels));
        int entry = random.nextInt(SyntheticLibrary.sizeFor(panels));
        Supplier<String> model = () -> random.nextBoolean()
                ? SyntheticLibrary.model(entry)
                : panel.get().substring("synthetic-00-".length());
        return switch (this) {
            case SEARCH -> search(usualFilters(random), SORTS.get(random.nextInt(SORTS.size())));
            case ANY_SPEC_SEARCH -> search(List.of(anyKey(random) + ">=" + random.nextInt(3)), anyKey(random));
            case BROAD_SEARCH -> "/api/v1/panels?q=" + "synthetic".substring(random.nextInt(9));
            case NAME_SEARCH -> {
                String own = panel.get().substring("synthetic-00-".length());
                yield "/api/v1/panels?q=" + own.substring(0, random.nextInt(3, 9));
            }
            case SUBSTITUTES -> "/api/v1/panels/" + panel.get() + "/substitutes";
            case PANEL_PAGE -> "/panels/" + panel.get();
            case COMPARISON_PAGE ->
                "/compare?panels=" + Stream.generate(panel).distinct().limit(4).collect(Collectors.joining(","));
            case VERDICT_PAGE -> "/compatibility?from=" + panel.get() + "&to=" + panel.get();
            case ONE_SEARCH -> "/api/v1/search?q=" + Links.encode(model.get().toUpperCase(Locale.ROOT) + " Rev.C1");
            case SUGGESTIONS -> "/search/suggestions?q=" + model.get().substring(0, random.nextInt(3, 9));
            case LIBRARY_SEARCH ->
                "/api/v1/edid/library/models?sort=-timing.frame-rate&filter="
                        + Links.encode("year>=" + random.nextInt(2005, 2024))
                        + (random.nextBoolean() ? "&filter=" + Links.encode("size=15.6") : "")
                        + (random.nextBoolean()
                                ? "&q=" + SyntheticLibrary.model(entry).substring(0, 3)
                                : "");
            case LIBRARY_LABEL -> "/api/v1/edid/library?q=" + Links.encode(SyntheticLibrary.model(entry) + " Rev.C1");
            case PANEL_LOOKALIKES -> "/api/v1/panels/" + panel.get() + "/lookalikes";
            case ENTRY_LOOKALIKES -> "/api/v1/edid/library/" + SyntheticLibrary.id(entry) + "/lookalikes";
        };
    }

    /** From nearly the whole catalogue down to a few panels in a hundred. */
    private static List<String> usualFilters(SplittableRandom random) {
        var filters = new ArrayList<>(List.of("optical.luminance>=" + random.nextInt(200, 500)));
        for (String further : List.of(
                "mechanical.weight<" + random.nextInt(250, 1200),
                "size>=" + random.nextInt(7, 16),
                "interface.type=" + (random.nextBoolean() ? "eDP" : "LVDS"),
                "resolution=" + (random.nextBoolean() ? "1920x1080" : "1366x768"))) {
            if (random.nextInt(3) == 0) {
                filters.add(further);
            }
        }
        return filters;
    }

    private static String anyKey(SplittableRandom random) {
        return NUMBERS.get(random.nextInt(NUMBERS.size())).key() + BOUNDS.get(random.nextInt(BOUNDS.size()));
    }

    private static String search(List<String> filters, String sort) {
        return "/api/v1/panels?sort=" + sort
                + filters.stream()
                        .map(filter -> "&filter=" + Links.encode(filter))
                        .collect(Collectors.joining());
    }
}
