package org.panelbase.datasheet.specs;

/** The two sides of a rectangle as they are printed, before it is known which runs along the horizontal pixels. */
record Sides(Reading first, Reading second) {
    /** Sides closer than this ratio are taken in the printed order. */
    private static final double NEARLY_SQUARE = 1.04;

    double aspect() {
        return first.nominal() / second.nominal();
    }

    /** Turned, if need be, to lie the way that a rectangle of the given aspect does. */
    Sides lyingLike(double aspect) {
        boolean clear = Math.max(aspect, 1 / aspect) > NEARLY_SQUARE;
        return clear && (aspect > 1) != (aspect() > 1)
                ? new Sides(second.as(first.spec()), first.as(second.spec()))
                : this;
    }

    Sides doubting(String why) {
        return new Sides(first.doubting(why), second.doubting(why));
    }

    void addTo(Readings readings) {
        readings.add(first);
        readings.add(second);
    }
}
