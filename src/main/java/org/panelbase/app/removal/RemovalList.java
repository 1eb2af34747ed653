package org.panelbase.app.removal;

import java.util.List;

/** One page of the record of removals, newest first. */
public record RemovalList(List<Removal> items, int total, int page, int size) {}
