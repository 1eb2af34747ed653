package org.panelbase.app.catalog.search;

import org.panelbase.spec.Spec;

/** A figure that a search form has a "from" and a "to" field for. */
public record RangeField(String key, String label, String unit) {
    public static RangeField of(Spec spec) {
        return new RangeField(spec.key(), spec.label(), spec.unit().symbol());
    }
}
