package org.panelbase.app.dumps;

import java.util.Arrays;
import java.util.stream.Stream;
import org.panelbase.panel.LabelText;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.SqlClause;

/**
 * What typed text looks for in {@code edid_listing}.
 *
 * @param text as typed, or the model or product ID that was read from it
 */
record LibraryTerms(String text, SqlClause condition) {
    private static final int MAX_WORDS = 8;

    /** The first reading that finds an entry: the text as it is, then the models and product IDs of its label. */
    static LibraryTerms read(String typed, Sql sql) {
        LibraryTerms asTyped = ofWords(typed);
        if (asTyped.key().isEmpty() || asTyped.findsAny(sql)) {
            return asTyped;
        }
        LabelText label = LabelText.read(typed);
        return Stream.concat(label.models().stream().map(LabelText.Model::name), label.productIds().stream())
                .map(name -> new LibraryTerms(name, holds(PanelNames.searchKey(name))))
                .filter(terms -> terms.findsAny(sql))
                .findFirst()
                .orElse(asTyped);
    }

    String key() {
        return PanelNames.searchKey(text);
    }

    /** True of every dump of a model, if it is true of one. */
    SqlClause onModels() {
        return key().isEmpty()
                ? condition
                : condition.within("model_key in (select model_key from edid_listing where ", ")");
    }

    /** Each word is in the maker, a name, the product ID or the resolution, ignoring case and punctuation. */
    private static LibraryTerms ofWords(String text) {
        return new LibraryTerms(
                text,
                SqlClause.all(Arrays.stream(text.replace('×', 'x').split("\\s+", MAX_WORDS))
                        .map(PanelNames::searchKey)
                        .filter(word -> !word.isEmpty())
                        .map(LibraryTerms::holds)
                        .toList()));
    }

    private static SqlClause holds(String key) {
        return SqlClause.of("words like ?", "%" + key + "%");
    }

    private boolean findsAny(Sql sql) {
        return !condition
                .within("select 1 from edid_listing where ", " limit 1")
                .list(sql, row -> true)
                .isEmpty();
    }
}
