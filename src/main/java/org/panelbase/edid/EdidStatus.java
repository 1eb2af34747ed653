package org.panelbase.edid;

import org.panelbase.text.Coded;

public enum EdidStatus implements Coded {
    BROKEN("Broken", "A driver will refuse all or part of it."),
    QUIRKS("Works, with quirks", "It departs from the standard in ways that drivers put up with."),
    VALID("Valid", "It passes every check.");

    private final String label;
    private final String meaning;

    EdidStatus(String label, String meaning) {
        this.label = label;
        this.meaning = meaning;
    }

    public String label() {
        return label;
    }

    public String meaning() {
        return meaning;
    }
}
