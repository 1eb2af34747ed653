package org.panelbase.panel;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.spec.Maker;

/** Finds a maker's name or PNP code among other words. */
final class MakerMention {
    private static final Map<String, List<String>> CODES_BY_KEY = codesByKey();

    /** Longest first, so that "Chimei Innolux" is not taken for "Chi Mei". */
    static final Pattern PATTERN = Pattern.compile(
            Maker.all().stream()
                    .flatMap(maker -> Stream.concat(names(maker), maker.edidCodes().keySet().stream()))
                    .sorted(Comparator.comparingInt(name -> -name.length()))
                    .map(name -> name.replaceAll("[^A-Za-z]", "[ .&-]?"))
                    .collect(Collectors.joining("|", "(?<![a-z0-9])(?:", ")(?![a-z0-9])")),
            Pattern.CASE_INSENSITIVE);

    private MakerMention() {}

    /** A code stands for itself, and a name for all the codes of its maker. */
    static List<String> edidCodes(String mention) {
        return CODES_BY_KEY.getOrDefault(PanelNames.searchKey(mention), List.of());
    }

    /** LG Display is also just LG. */
    private static Stream<String> names(Maker maker) {
        return Stream.concat(maker.names().stream(), Stream.of(maker.name().replace(" Display", "")));
    }

    private static Map<String, List<String>> codesByKey() {
        var codes = new HashMap<String, List<String>>();
        for (Maker maker : Maker.all()) {
            List<String> own = maker.edidCodes().keySet().stream().sorted().toList();
            names(maker).forEach(name -> codes.put(PanelNames.searchKey(name), own));
            own.forEach(code -> codes.put(code.toLowerCase(Locale.ROOT), List.of(code)));
        }
        return Map.copyOf(codes);
    }
}
