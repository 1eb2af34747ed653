package org.panelbase.edid.decode;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidField;

/** Two EDIDs side by side, field by field. */
public record EdidDiff(boolean identical, boolean sameModel, List<Row> rows) {
    /** A value is null where that EDID has no such field. */
    public record Row(
            String section,
            String label,
            @Nullable String first,
            @Nullable String second,
            boolean differs,
            EdidField.Scope scope) {}

    private record Key(String section, String label) {
        static Key of(EdidField field) {
            return new Key(field.section(), field.label());
        }
    }

    public static EdidDiff of(Edid first, Edid second) {
        Map<Key, EdidField> others = new LinkedHashMap<>();
        EdidDecoder.fields(second).forEach(field -> others.put(Key.of(field), field));
        Map<String, List<Row>> sections = new LinkedHashMap<>();
        for (EdidField field : EdidDecoder.fields(first)) {
            EdidField other = others.remove(Key.of(field));
            add(sections, field, field.value(), other == null ? null : other.value());
        }
        others.values().forEach(field -> add(sections, field, null, field.value()));
        return new EdidDiff(
                first.hex().equals(second.hex()),
                Fingerprint.ofModel(first).equals(Fingerprint.ofModel(second)),
                sections.values().stream().flatMap(List::stream).toList());
    }

    public List<Row> differences() {
        return rows.stream().filter(Row::differs).toList();
    }

    private static void add(
            Map<String, List<Row>> sections, EdidField field, @Nullable String first, @Nullable String second) {
        sections.computeIfAbsent(field.section(), unused -> new ArrayList<>())
                .add(new Row(
                        field.section(), field.label(), first, second, !Objects.equals(first, second), field.scope()));
    }
}
