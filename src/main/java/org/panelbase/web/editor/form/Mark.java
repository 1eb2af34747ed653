package org.panelbase.web.editor.form;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Place;

/**
 * What the reading of a datasheet says about one row.
 *
 * @param printed the words that the value came from
 * @param doubt why the row needs a look before the others
 */
public record Mark(
        @Nullable Place place, String printed, @Nullable String doubt, List<Offer> offers) {
    public static final Mark NONE = new Mark(null, "", null, List.of());
}
