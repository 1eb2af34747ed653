package org.panelbase.web.editor.form;

/**
 * One field of the form.
 *
 * @param label names it among all the fields of the page
 * @param echo how the typed text was understood, if that is worth saying; else empty
 */
public record Cell(String name, String label, Column column, String text, String echo) {
    public String control() {
        return column.notation().control().code();
    }
}
