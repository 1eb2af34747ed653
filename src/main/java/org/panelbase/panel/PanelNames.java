package org.panelbase.panel;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** The forms of a panel's name that URLs and searches use. */
public final class PanelNames {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s/]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");

    private PanelNames() {}

    public static String id(String manufacturer, String model) {
        return SEPARATOR
                .matcher(manufacturer.strip() + "-" + model.strip())
                .replaceAll("-")
                .toLowerCase(Locale.ROOT);
    }

    /** Letters and digits alone, in lower case, so that "b156 han07-0" finds B156HAN07.0. */
    public static String searchKey(String written) {
        return PUNCTUATION
                .matcher(Normalizer.normalize(written, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
