package org.panelbase.web.editor.form;

/** A place in the original that is shown beside the form. The anchor is the id of its element. */
public record Spot(String anchor, String label) {}
