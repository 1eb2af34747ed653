package org.panelbase.datasheet.layout;

/** A rectangle on a page as it is displayed, in fractions of the page's width and height from its top left corner. */
public record Box(double left, double top, double right, double bottom) {
    public Box union(Box other) {
        return new Box(
                Math.min(left, other.left),
                Math.min(top, other.top),
                Math.max(right, other.right),
                Math.max(bottom, other.bottom));
    }
}
