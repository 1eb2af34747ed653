package org.panelbase.app.partslist.reading;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One question that a row of a list asks: a pair, or an original that wants substitutes.
 *
 * @param worksheet absent in a text file
 * @param bothWays whether nothing says which of the two is the original
 * @param otherPart whether the row is in a whole product's BOM and shows no sign of a display
 * @param mentioned the ids of panels that other cells of the row name
 */
public record ListItem(
        @Nullable String worksheet,
        int line,
        ListedName original,
        ListedName candidate,
        boolean bothWays,
        boolean otherPart,
        List<String> mentioned) {

    public ListItem reversed() {
        return asking(candidate, original, bothWays);
    }

    ListItem asking(ListedName from, ListedName to, boolean eitherWay) {
        return new ListItem(worksheet, line, from, to, eitherWay, otherPart, mentioned);
    }
}
