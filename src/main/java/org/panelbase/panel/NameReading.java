package org.panelbase.panel;

import java.util.List;
import java.util.stream.Stream;

/**
 * One way to take typed text as a name.
 *
 * @param dropped the revision or suffix in the text that this reading leaves out; empty if there is none
 */
public record NameReading(Basis basis, String name, String dropped) {
    /** No search key has this character, so a product ID is never taken for a model or an alias. */
    public static final String PRODUCT_MARK = "#";

    public enum Basis {
        WHOLE_TEXT,
        MODEL,
        PRODUCT_ID
    }

    /** From the most exact to the least: the whole text, then what {@link LabelText} reads in it. */
    public static List<NameReading> allOf(String text) {
        String key = PanelNames.searchKey(text);
        if (key.isEmpty()) {
            return List.of();
        }
        LabelText label = LabelText.read(text);
        return Stream.of(
                        Stream.of(new NameReading(Basis.WHOLE_TEXT, text.strip(), "")),
                        label.models().stream()
                                .filter(model -> !model.key().equals(key))
                                .map(model -> new NameReading(Basis.MODEL, model.name(), model.dropped())),
                        label.productIds().stream().map(NameReading::ofProductId))
                .flatMap(readings -> readings)
                .toList();
    }

    public static NameReading ofProductId(String productId) {
        return new NameReading(Basis.PRODUCT_ID, productId, "");
    }

    /** As written, and then under the other names of its maker. */
    public List<String> keys() {
        return basis == Basis.PRODUCT_ID
                ? List.of(PRODUCT_MARK + PanelNames.searchKey(name))
                : PanelNames.searchKeys(name);
    }

    /** What the user must be told about a result of this reading; empty for the whole text. */
    public String note() {
        return switch (basis) {
            case WHOLE_TEXT -> "";
            case MODEL ->
                dropped.isEmpty()
                        ? "Found by the model number " + name + "."
                        : "Found as " + name + ", without \"" + dropped + "\". Another revision or suffix can have"
                                + " another pinout, so check the label against the datasheet.";
            case PRODUCT_ID ->
                "Found by the EDID product ID " + name + ". Different models can share one, so check the label.";
        };
    }
}
