package org.panelbase.datasheet.layout;

import org.jspecify.annotations.Nullable;

/**
 * Where something is printed.
 *
 * @param page counted from 1
 * @param box set for a PDF
 * @param line set for a text file, counted from 1 through the whole file
 */
public record Place(int page, @Nullable Box box, @Nullable Integer line) {}
