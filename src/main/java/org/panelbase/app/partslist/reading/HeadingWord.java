package org.panelbase.app.partslist.reading;

import org.panelbase.text.Coded;

/** What a word of a column's heading says. The words are in {@code list-headings.csv}. */
enum HeadingWord implements Coded {
    ORIGINAL,
    CANDIDATE,
    /** Speaks of replacing, but is used for both sides: "Replaced", or "Alt", which is German for old. */
    EITHER,
    MAKERS_NUMBER,
    MODEL,
    PART,
    NAME,
    MAKER,
    NUMBER,
    /** A designator in English, and a part number in French. */
    REFERENCE,
    /** A quantity, a price, a footprint, a supplier: anything that is said about a part and is not its name. */
    DETAIL,
    /** "of", "for", "by". */
    LINK,
    /** Marks the columns that a download adds. */
    RESULT,
    UNKNOWN
}
