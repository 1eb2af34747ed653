package org.panelbase.edid;

/** Bytes that may differ between two units of one model: a serial number, a date or a checksum. */
public record UnitBytes(EdidField.Scope scope, int offset, int length) {}
