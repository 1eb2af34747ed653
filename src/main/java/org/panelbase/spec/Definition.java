package org.panelbase.spec;

import java.util.List;

/**
 * One entry of the dictionary.
 *
 * @param choices the only values that a text spec may have; empty if any text will do
 * @param names what datasheets call it, in lower case
 * @param least with {@code most}, the range outside which a figure read from a datasheet is not believed
 */
record Definition(
        String key,
        String label,
        boolean numeric,
        Unit unit,
        Better better,
        List<String> choices,
        List<String> names,
        double least,
        double most) {

    static Definition number(String key, String label, Unit unit, double least, double most) {
        return new Definition(key, label, true, unit, Better.NEITHER, List.of(), List.of(), least, most);
    }

    static Definition text(String key, String label, String... choices) {
        return new Definition(key, label, false, Unit.NONE, Better.NEITHER, List.of(choices), List.of(), 0, 0);
    }

    Definition better(Better direction) {
        return new Definition(key, label, numeric, unit, direction, choices, names, least, most);
    }

    Definition printedAs(String... printed) {
        return new Definition(key, label, numeric, unit, better, choices, List.of(printed), least, most);
    }
}
