package org.panelbase.edid;

import org.panelbase.text.Coded;

public enum EdidStatus implements Coded {
    BROKEN("Broken", "Linux refuses it, or finds no mode in it."),
    QUIRKS("Works, with quirks", "Linux uses it. The findings say what each departure from the standard costs."),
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
