package org.panelbase.datasheet.facts;

import org.panelbase.datasheet.table.Line;
import org.panelbase.panel.ReliabilityTest;

/** A reliability test, and the line that it starts on. */
public record StatedTest(ReliabilityTest test, Line line) {}
