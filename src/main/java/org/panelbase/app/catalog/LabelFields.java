package org.panelbase.app.catalog;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.panelbase.app.catalog.NameSearch.Start;
import org.panelbase.panel.NameReading;
import org.panelbase.platform.http.Links;

/**
 * Lets a page's field take label text for a panel. The page redirects to the panel's id, and the text goes along as
 * {@code label}, so that the next page, and whoever is sent its address, is told what was taken for what:
 * {@code inject:labelFields}.
 */
@Named
@RequestScoped
public class LabelFields {
    private static final String LABEL = "label";
    private static final int MAX_LABELS = 2;

    /** Enough to see that a name is ambiguous. */
    private static final int MAX_FOR_A_KEY = 2;

    public record Taken(String text, String panelId, String note) {
        /** The end of a query string. */
        public String parameter() {
            return asParameter(text);
        }
    }

    private final NameSearch names;
    private final RoutingContext routing;

    LabelFields(NameSearch names, RoutingContext routing) {
        this.names = names;
        this.routing = routing;
    }

    /** Empty if the text is itself a panel's name, or if its most exact reading that is one names several. */
    public Optional<Taken> take(String text) {
        List<Start> whole = names.starting(NameReading.allOf(text), MAX_FOR_A_KEY).stream()
                .filter(Start::whole)
                .toList();
        return whole.stream()
                .findFirst()
                .filter(first -> first.reading().basis() != NameReading.Basis.WHOLE_TEXT)
                .filter(first -> whole.stream()
                                .filter(other -> other.key().equals(first.key()))
                                .count()
                        == 1)
                .map(first -> new Taken(text, first.panelId(), first.reading().note()));
    }

    /** This request's query with ids for the label text in these fields; empty if they hold none. */
    public Optional<String> queryWithIds(String... fields) {
        var query = new StringJoiner("&");
        var labels = new StringBuilder();
        routing.queryParams().forEach(parameter -> {
            Optional<Taken> taken = List.of(fields).contains(parameter.getKey())
                            && routing.queryParam(parameter.getKey()).size() == 1
                    ? take(parameter.getValue())
                    : Optional.empty();
            taken.map(Taken::parameter).ifPresent(labels::append);
            query.add(Links.encode(parameter.getKey()) + "="
                    + Links.encode(taken.map(Taken::panelId).orElse(parameter.getValue())));
        });
        return labels.isEmpty() ? Optional.empty() : Optional.of(query.toString() + labels);
    }

    /** A path with this request's labels, for a further redirect. */
    public String keptOn(String path) {
        return path
                + labels().stream()
                        .map(LabelFields::asParameter)
                        .collect(Collectors.joining())
                        .replaceFirst("&", "?");
    }

    /** What this request's labels were taken for. */
    public List<Taken> taken() {
        return labels().stream().map(this::take).flatMap(Optional::stream).toList();
    }

    private List<String> labels() {
        return routing.queryParam(LABEL).stream().limit(MAX_LABELS).toList();
    }

    private static String asParameter(String text) {
        return "&" + LABEL + "=" + Links.encode(text);
    }
}
