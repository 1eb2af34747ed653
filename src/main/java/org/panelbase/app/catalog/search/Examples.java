package org.panelbase.app.catalog.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.panel.DerivedFigures;
import org.panelbase.panel.Panel;
import org.panelbase.platform.http.Links;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/**
 * What the catalogue's first line offers to try. It is taken from the panels on the page, so it costs no query and
 * never names one that is gone. Each part is absent if they are too few.
 */
public record Examples(
        @Nullable String model,
        @Nullable String productId,
        @Nullable Pair pair) {
    private static final List<Facet> ALIKE_IN = List.of(Facet.SIZE, Facet.INTERFACE, Facet.PINS);
    private static final int MAX_JUDGED = 6;

    public record Pair(Panel original, Panel candidate) {
        public String comparisonQuery() {
            return Links.panelsQuery(List.of(original.id(), candidate.id()));
        }
    }

    private record Judged(Pair pair, Assessment assessment) {}

    static Examples among(List<Panel> panels) {
        return new Examples(
                panels.stream().findFirst().map(Panel::model).orElse(null),
                panels.stream()
                        .flatMap(panel -> panel.productId().stream())
                        .findFirst()
                        .orElse(null),
                panels.size() < 2 ? null : bestPair(panels));
    }

    /** The link asks for the verdict, so a pair that does not work is still a true example. */
    private static Pair bestPair(List<Panel> panels) {
        return alike(panels).stream()
                .limit(MAX_JUDGED)
                .map(pair -> new Judged(pair, Replacement.check(pair.original(), pair.candidate())))
                .max(Comparator.comparing((Judged judged) -> judged.assessment().verdict())
                        .thenComparing(judged -> -judged.assessment().checks().size()))
                .map(Judged::pair)
                .orElse(new Pair(panels.get(0), panels.get(1)));
    }

    /** Each panel with the one before it that has the same size, interface and number of pins. */
    private static List<Pair> alike(List<Panel> panels) {
        var pairs = new ArrayList<Pair>();
        var lastOfKind = new HashMap<List<Optional<String>>, Panel>();
        for (Panel panel : panels) {
            Map<Spec, SpecValue> specs = DerivedFigures.withPrinted(panel);
            Panel earlier = lastOfKind.put(
                    ALIKE_IN.stream().map(facet -> facet.valueOf(panel, specs)).toList(), panel);
            if (earlier != null) {
                pairs.add(new Pair(earlier, panel));
            }
        }
        return pairs;
    }
}
