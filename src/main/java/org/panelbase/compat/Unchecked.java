package org.panelbase.compat;

/** Something that a rule could not compare, and that does not change the verdict. */
public record Unchecked(String code, Aspect aspect, String message) {}
