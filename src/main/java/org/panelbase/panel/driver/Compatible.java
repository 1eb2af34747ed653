package org.panelbase.panel.driver;

import java.util.Locale;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.spec.Maker;
import org.panelbase.spec.typed.Numeral;

/**
 * A panel's own compatible string in a device tree.
 *
 * @param registered whether Linux lists the vendor prefix; if not, it is made from the maker's name
 */
record Compatible(String vendor, String model, boolean registered) {
    static Compatible of(Panel panel) {
        String model = words(panel.model(), "[^a-z0-9.+]+");
        String name = words(panel.manufacturer(), "[^a-z0-9]+");
        String prefix = PanelNames.makerNamed(panel.manufacturer())
                .map(Maker::vendorPrefix)
                .orElse(null);
        String madeUp = name.matches("[a-z].*") ? name : words("vendor " + name, " ");
        return new Compatible(prefix == null ? madeUp : prefix, model.isEmpty() ? "model" : model, prefix != null);
    }

    String text() {
        return vendor + "," + model;
    }

    private static String words(String name, String separator) {
        return Numeral.plain(name)
                .toLowerCase(Locale.ROOT)
                .replaceAll(separator, " ")
                .strip()
                .replace(' ', '-');
    }
}
