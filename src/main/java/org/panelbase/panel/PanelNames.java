package org.panelbase.panel;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.spec.Maker;
import org.panelbase.spec.typed.Numeral;

/** The forms of a panel's name that URLs and searches use. */
public final class PanelNames {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s/]");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
    private static final List<Spelling> ID_STARTS = spellings(name -> id(name, ""));
    private static final List<Spelling> KEY_STARTS = spellings(PanelNames::searchKey);

    private static final Map<String, Maker> MAKERS_BY_KEY = Maker.all().stream()
            .flatMap(maker -> maker.names().stream().map(name -> Map.entry(searchKey(name), maker)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first));

    /** How an id or a search key starts under one name of a maker, and how it would under each of the others. */
    private record Spelling(String start, List<String> otherStarts) {}

    private PanelNames() {}

    public static String id(String manufacturer, String model) {
        return SEPARATOR
                .matcher(manufacturer.strip() + "-" + model.strip())
                .replaceAll("-")
                .toLowerCase(Locale.ROOT);
    }

    /** Letters and digits alone, in lower case, so that "b156 han07-0" finds B156HAN07.0. */
    public static String searchKey(String written) {
        return PUNCTUATION
                .matcher(Normalizer.normalize(written, Normalizer.Form.NFKC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The ids that the same panel has under its maker's other names: ivo-m140nwr4 for infovision-m140nwr4. */
    public static List<String> otherIds(String id) {
        return respelled(id, ID_STARTS);
    }

    /**
     * The ids under which a panel that someone has typed may be stored: as written, without full-width letters and
     * typographic dashes, and under each name of its maker. The last is the same however the maker was spelled.
     */
    public static List<String> possibleIds(String manufacturer, String model) {
        String plainMaker = Numeral.plain(manufacturer);
        String plainModel = Numeral.plain(model);
        var ids = new ArrayList<>(List.of(id(manufacturer, model), id(plainMaker, plainModel)));
        makerNamed(manufacturer).ifPresent(maker -> {
            maker.otherNames().forEach(name -> ids.add(id(name, plainModel)));
            ids.add(id(maker.name(), plainModel));
        });
        return List.copyOf(ids);
    }

    /** The known maker that a typed name stands for. */
    public static Optional<Maker> makerNamed(String manufacturer) {
        String plain = Numeral.plain(manufacturer);
        return Optional.ofNullable(MAKERS_BY_KEY.get(searchKey(plain)))
                .or(() -> Maker.namedOnACover(plain.toLowerCase(Locale.ROOT)));
    }

    /** Like {@link #otherIds}, for the search key of a name that starts with its maker. */
    public static List<String> otherSearchKeys(String key) {
        return respelled(key, KEY_STARTS);
    }

    /** The search key of a name as it is written, and then under the other names of its maker. */
    public static List<String> searchKeys(String written) {
        String key = searchKey(written);
        return Stream.concat(Stream.of(key), otherSearchKeys(key).stream()).toList();
    }

    private static List<String> respelled(String text, List<Spelling> spellings) {
        for (Spelling spelling : spellings) {
            if (text.startsWith(spelling.start())) {
                String model = text.substring(spelling.start().length());
                return spelling.otherStarts().stream()
                        .map(start -> start + model)
                        .toList();
            }
        }
        return List.of();
    }

    /** Longest first, so that "Chi Mei Optoelectronics" is not taken for "Chi Mei" and a model. */
    private static List<Spelling> spellings(UnaryOperator<String> form) {
        return Maker.all().stream()
                .map(maker -> maker.names().stream().map(form).distinct().toList())
                .flatMap(starts -> starts.stream()
                        .map(start -> new Spelling(
                                start,
                                starts.stream()
                                        .filter(other -> !other.equals(start))
                                        .toList())))
                .sorted(Comparator.comparingInt(spelling -> -spelling.start().length()))
                .toList();
    }
}
