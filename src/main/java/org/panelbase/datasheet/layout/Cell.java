package org.panelbase.datasheet.layout;

/**
 * A table cell, or a run of words that stands apart on its line.
 *
 * @param text its lines, parted by line feeds
 * @param left with {@code right}, its extent in a unit that holds for the whole table
 * @param shared whether it also belongs to the row above or below
 * @param whole all the words of the printed cell, where this is one line of it
 */
public record Cell(String text, double left, double right, boolean shared, String whole) {
    public static Cell of(String text, double left, double right) {
        return new Cell(text, left, right, false, text);
    }

    public Cell asShared() {
        return new Cell(text, left, right, true, whole);
    }

    public String oneLine() {
        return text.replace('\n', ' ');
    }

    public double centre() {
        return (left + right) / 2;
    }

    public double width() {
        return right - left;
    }

    /** The width that both cover; negative by the gap between them if they are apart. */
    public double overlap(Cell other) {
        return Math.min(right, other.right) - Math.max(left, other.left);
    }
}
