package org.panelbase.app.partslist.reading;

import org.panelbase.text.Coded;

/** What a column of a parts list is read as. The code is also the name of the parameter that chooses it. */
public enum ColumnRole implements Coded {
    ORIGINAL("Original"),
    CANDIDATE("Candidate"),
    /** Original or candidate. Its panels are judged both ways. */
    EITHER("Judge both ways"),
    MAKER("Maker"),
    UNUSED("Not used");

    private final String label;

    ColumnRole(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
