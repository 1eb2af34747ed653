package org.panelbase.app.catalog.history;

/** An event, for features that keep something under a panel's id. It is fired in the transaction of the rename. */
public record PanelRenamed(String oldId, String newId) {}
