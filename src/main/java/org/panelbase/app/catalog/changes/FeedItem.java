package org.panelbase.app.catalog.changes;

/** A new revision of a panel. A deletion is one too. */
public record FeedItem(String id, int revision, boolean deleted) {}
