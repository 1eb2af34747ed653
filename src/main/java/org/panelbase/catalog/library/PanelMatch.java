package org.panelbase.catalog.library;

public record PanelMatch(String id, String name, MatchedBy by) {}
