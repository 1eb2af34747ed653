package org.panelbase.app.transfer;

import org.jspecify.annotations.Nullable;

/**
 * Where a record is in an imported file.
 *
 * @param worksheet null unless the file has several
 */
record Place(@Nullable String worksheet, int line) {
    static Place ofLine(int line) {
        return new Place(null, line);
    }

    @Override
    public String toString() {
        return "line " + line + (worksheet == null ? "" : " of \"" + worksheet + "\"");
    }
}
