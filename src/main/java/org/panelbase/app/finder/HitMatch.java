package org.panelbase.app.finder;

import org.panelbase.text.Coded;

/** How a hit's name matches the text, the closest first. */
public enum HitMatch implements Coded {
    /** The text is its name, but for case, punctuation and the spelling of its maker. */
    EXACT,
    /** Its name is a model number among other words. */
    MODEL,
    WITHOUT_SUFFIX,
    PRODUCT_ID,
    /** The text, or a model number in it, is a part of its name. */
    PART,
    SIMILAR
}
