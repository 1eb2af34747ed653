package org.panelbase.app.dumps;

import org.panelbase.edid.EdidIdentity;
import org.panelbase.panel.PanelNames;

/**
 * The model that a dump belongs to. A whole part number is one model, under whichever maker's or brand's product ID. A
 * name that is cut short (B156HAN) or says nothing (Color LCD) fits many models, so the product ID tells those apart.
 *
 * @param key the same for all dumps of the model
 * @param nameKey the search key of its part number, or of its product ID if it has none
 */
public record ModelName(String key, String shown, String nameKey) {
    /** In letters and digits: N156B6-L06 is whole, and LTN154BT is not. */
    private static final int SHORTEST_WHOLE_NUMBER = 9;

    boolean isWhole() {
        return nameKey.length() >= SHORTEST_WHOLE_NUMBER;
    }

    public static ModelName of(EdidIdentity identity) {
        String productId = identity.productId();
        String productKey = PanelNames.searchKey(productId);
        String shown =
                identity.model().map(name -> name + " (" + productId + ")").orElse(productId);
        String number = identity.partNumber().orElse("");
        String numberKey = PanelNames.searchKey(number);
        if (numberKey.isEmpty()) {
            return new ModelName(productKey, shown, productKey);
        }
        return numberKey.length() >= SHORTEST_WHOLE_NUMBER
                ? new ModelName(numberKey, number, numberKey)
                : new ModelName(numberKey + " " + productKey, shown, numberKey);
    }
}
