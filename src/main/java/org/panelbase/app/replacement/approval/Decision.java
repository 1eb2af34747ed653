package org.panelbase.app.replacement.approval;

import org.panelbase.text.Coded;

public enum Decision implements Coded {
    APPROVED("Approved"),
    REJECTED("Rejected");

    private final String label;

    Decision(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
