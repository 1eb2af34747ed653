package org.panelbase.panel;

import org.panelbase.text.Coded;

public enum Lifecycle implements Coded {
    ACTIVE("Active"),
    NOT_RECOMMENDED("Not for new designs"),
    LAST_TIME_BUY("Last-time buy"),
    DISCONTINUED("Discontinued");

    private final String label;

    Lifecycle(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
