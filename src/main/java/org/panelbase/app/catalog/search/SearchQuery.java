package org.panelbase.app.catalog.search;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Spec;
import org.panelbase.text.BadInput;

/**
 * What to find, and in which order.
 *
 * @param text part of a model number, maker or alias, or label text; empty for all panels
 */
public record SearchQuery(String text, List<Filter> filters, Sort sort) {
    private static final int MAX_TEXT_LENGTH = 200;

    public static SearchQuery parse(@Nullable String text, List<String> filters, @Nullable String sort) {
        return new SearchQuery(
                checkedText(text), FilterParser.parseAll(filters, FilterParser::parse), Sort.parse(sort));
    }

    /** The parameter {@code q}, stripped. */
    public static String checkedText(@Nullable String text) {
        if (text != null && text.length() > MAX_TEXT_LENGTH) {
            throw BadInput.parameter("q", "Must be at most " + MAX_TEXT_LENGTH + " characters long.");
        }
        return text == null ? "" : text.strip();
    }

    /** The specs that it filters or sorts by. */
    public Set<Spec> specs() {
        var specs = EnumSet.noneOf(Spec.class);
        for (Filter filter : filters) {
            if (filter instanceof Filter.OnNumber number) {
                specs.add(number.spec());
            } else if (filter instanceof Filter.OnText words) {
                specs.add(words.spec());
            }
        }
        sort.spec().ifPresent(specs::add);
        return specs;
    }
}
