package org.panelbase.datasheet.specs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.spec.Spec;
import org.panelbase.text.wording.Phrases;
import org.panelbase.text.wording.WordingEntry;

/** One way that sheets word a numeric spec: an entry of {@code wordings/specs}, which docs/wordings.md describes. */
final class Wording {
    private static final List<String> FILES =
            List.of("general", "optical", "electrical", "backlight", "absolute", "timing");
    private static final Set<String> KEYS = Set.of(
            "spec",
            "named",
            "symbol",
            "beside",
            "unless",
            "unless-in-row",
            "preferring",
            "of",
            "best-in",
            "last-resort",
            "matches",
            "rejects");
    private static final Pattern NEVER = Pattern.compile("(?!)");
    private static final int BY_NAME = 3;
    private static final int BY_SYMBOL = 2;
    private static final int PREFERRED = 3;
    private static final int LAST_RESORT = -2 * SpecReading.IN_SUMMARY;

    private final Spec spec;
    private final Pattern name;
    private final Pattern symbol;
    private final Pattern veto;
    private final Pattern vetoInRow;
    private final Pattern preference;
    private final @Nullable Pattern context;
    private final @Nullable ModulePart part;
    private final @Nullable Topic home;
    private final int rank;

    Wording(WordingEntry entry) {
        spec = entry.text("spec")
                .flatMap(Spec::byKey)
                .orElseThrow(() -> new IllegalStateException(entry + " names no spec of the dictionary"));
        List<String> names = new ArrayList<>(entry.list("named"));
        names.addAll(dictionaryNames(spec));
        name = anyOf(names);
        symbol = anyOf(entry.list("symbol"));
        veto = anyOf(entry.list("unless"));
        vetoInRow = anyOf(entry.list("unless-in-row"));
        preference = anyOf(entry.list("preferring"));
        context = entry.list("beside").isEmpty() ? null : anyOf(entry.list("beside"));
        part = entry.text("of")
                .map(owner -> ModulePart.valueOf(owner.toUpperCase(Locale.ROOT)))
                .orElse(null);
        home = entry.text("best-in")
                .map(topic -> Topic.valueOf(topic.toUpperCase(Locale.ROOT)))
                .orElse(null);
        rank = entry.flag("last-resort") ? LAST_RESORT : 0;
    }

    static List<WordingEntry> entries() {
        return FILES.stream()
                .flatMap(file -> WordingEntry.allIn("specs/" + file, KEYS).stream())
                .toList();
    }

    static Wording byDictionaryNames(Spec spec) {
        return new Wording(new WordingEntry("dictionary", spec.key(), Map.of("spec", List.of(spec.key()))));
    }

    /** The label of a spec that has a reader of its own: a phrase, or one of the dictionary's names. */
    static Pattern label(String phrase, Spec spec) {
        List<String> names = new ArrayList<>(dictionaryNames(spec));
        names.add("{" + phrase + "}");
        return anyOf(names);
    }

    Spec spec() {
        return spec;
    }

    /** How well the entry's words fit; empty if they do not. */
    OptionalInt fit(ParameterEntry entry, ModulePart owner) {
        if (part == null ? owner == ModulePart.TOUCH : part != owner) {
            return OptionalInt.empty();
        }
        boolean bySymbol = entry.hasSymbol(symbol);
        boolean byName = entry.says(name)
                || (!entry.group().isEmpty()
                        && name.matcher(entry.group() + " " + entry.label()).find());
        if (!bySymbol
                && !(byName
                        && (context == null || context.matcher(entry.context()).find()))) {
            return OptionalInt.empty();
        }
        if (entry.says(veto) || entry.line().has(vetoInRow)) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(rank
                + (entry.says(name) ? BY_NAME : 0)
                + (bySymbol ? BY_SYMBOL : 0)
                + (preference.matcher(entry.context()).find() ? PREFERRED : 0)
                + (home != null && entry.line().about(home) ? PREFERRED : 0));
    }

    private static Pattern anyOf(List<String> alternatives) {
        return alternatives.isEmpty() ? NEVER : Pattern.compile(Phrases.join(alternatives, "labels", true));
    }

    private static List<String> dictionaryNames(Spec spec) {
        return spec.printedNames().stream()
                .map(printed -> "\\b" + printed.replaceAll("[^a-z0-9 ]", ".") + "\\b")
                .toList();
    }
}
