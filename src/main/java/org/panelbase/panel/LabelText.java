package org.panelbase.panel;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Maker;

/**
 * What a label, a shop's listing or an operating system says about a panel. A search tries the text as it is first,
 * then the models in their order, then the product IDs, and stops at the first that finds something.
 *
 * @param maker only a hint, since a listing may name the maker of the laptop
 * @param models from the most exact to the least; empty if the text holds nothing like a model number
 * @param productIds as in AUO70ED; several if the text names a maker with several codes, or a number of unknown base
 */
public record LabelText(@Nullable Maker maker, List<Model> models, List<String> productIds) {
    /** What comes after this many characters is not read. */
    public static final int MAX_LENGTH = 500;

    static final int MAX_MODELS = 8;
    private static final int MAX_PRODUCT_IDS = 4;
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\\u2212]");

    /**
     * One reading of the model.
     *
     * @param dropped the revision or suffix in the text that this reading leaves out; empty if there is none
     */
    public record Model(String name, String dropped) {
        public String key() {
            return PanelNames.searchKey(name);
        }
    }

    public static LabelText read(String written) {
        String text = Normalizer.normalize(
                written.substring(0, Math.min(written.length(), MAX_LENGTH)), Normalizer.Form.NFKC);
        text = DASH.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll("-");
        List<String> productIds =
                ProductIds.in(text).stream().limit(MAX_PRODUCT_IDS).toList();
        Maker maker = Maker.namedOnACover(text.toLowerCase(Locale.ROOT))
                .or(() -> productIds.stream().findFirst().flatMap(id -> Maker.withEdidCode(id.substring(0, 3))))
                .orElse(null);
        return new LabelText(
                maker,
                ModelNumbers.in(text, productIds).stream().limit(MAX_MODELS).toList(),
                productIds);
    }

    /** The search keys of the models, in their order. */
    public List<String> keys() {
        return models.stream().map(Model::key).toList();
    }
}
