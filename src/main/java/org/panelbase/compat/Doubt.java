package org.panelbase.compat;

/**
 * A value that the verdict rests on, and that its own datasheet contradicts.
 *
 * @param panel the id of the panel whose record it is
 * @param code that of the audit's finding
 */
public record Doubt(String panel, String code, String message) {}
