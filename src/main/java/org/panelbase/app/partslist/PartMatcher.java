package org.panelbase.app.partslist;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.panelbase.app.catalog.NameLookup;
import org.panelbase.app.dumps.LibraryModel;
import org.panelbase.app.dumps.LibraryModels;
import org.panelbase.app.partslist.reading.ListedName;
import org.panelbase.panel.PanelNames;

/** Finds the panels that one list names. Only case, spacing, punctuation and a maker in front are forgiven. */
final class PartMatcher {
    /** Each takes a query of its own, and a list with more unknown parts than this is not about this catalogue. */
    private static final int MAX_NAMES_WITH_SUGGESTIONS = 100;

    private static final int MAX_SUGGESTIONS = 5;

    /** Words without digits before the model: "AU Optronics B156HAN07.0". */
    private static final Pattern MAKER_AND_MODEL = Pattern.compile("(\\p{L}[^\\p{N}]*)[ :/](\\S*\\p{N}.*)");

    private final NameLookup names;
    private final Map<String, List<String>> ids;
    private final Map<String, List<LibraryModel>> library;
    private final Map<String, List<String>> suggestions = new HashMap<>();

    PartMatcher(NameLookup names, LibraryModels models, Set<String> listed) {
        this.library = models.exactly(
                listed.stream().filter(PartMatcher::hasLetterAndDigit).toList());
        this.names = names;
        this.ids = names.exactly(listed.stream()
                .flatMap(name -> Stream.of(name, MAKER_AND_MODEL.matcher(name).replaceFirst("$2")))
                .collect(Collectors.toSet()));
    }

    /** The ids of the panels that a name stands for. */
    List<String> idsOf(String name) {
        List<String> found = ids.getOrDefault(name, List.of());
        Matcher parts = MAKER_AND_MODEL.matcher(name);
        return found.isEmpty() && parts.matches() ? madeBy(parts.group(1), underAnyMaker(name)) : found;
    }

    /** The listed maker only chooses among panels that share the name. */
    PartMatch match(ListedName part, boolean withSuggestions) {
        String name = part.name();
        if (name.isEmpty()) {
            return PartMatch.missing(part.isEmpty() ? "The row names no original." : part.problem(), List.of());
        }
        List<String> found = idsOf(name);
        if (found.isEmpty() && !underAnyMaker(name).isEmpty()) {
            return PartMatch.missing(
                    "\"" + name + "\" is not in the catalogue under that maker.", first(underAnyMaker(name)));
        }
        if (found.isEmpty()) {
            return new PartMatch(
                    null,
                    "\"" + name + "\" is not in the catalogue.",
                    withSuggestions ? near(name) : List.of(),
                    library.getOrDefault(name, List.of()));
        }
        List<String> chosen = found.size() == 1 ? found : narrowed(found, name, part.maker());
        return chosen.size() == 1
                ? PartMatch.found(chosen.get(0))
                : PartMatch.missing("\"" + name + "\" names more than one panel.", first(found));
    }

    boolean isInLibrary(String name) {
        return !library.getOrDefault(name, List.of()).isEmpty();
    }

    /** Some EDIDs give a mere word, such as "LCD", as their name. */
    private static boolean hasLetterAndDigit(String name) {
        return name.chars().anyMatch(Character::isLetter) && name.chars().anyMatch(Character::isDigit);
    }

    private List<String> underAnyMaker(String name) {
        Matcher parts = MAKER_AND_MODEL.matcher(name);
        return parts.matches() ? ids.getOrDefault(parts.group(2), List.of()) : List.of();
    }

    private static List<String> narrowed(List<String> found, String name, String maker) {
        String asId = name.toLowerCase(Locale.ROOT);
        return found.contains(asId) ? List.of(asId) : madeBy(maker, found);
    }

    /** An id starts with its maker's first word, which a list may shorten (LG) or spell out (AU Optronics). */
    private static List<String> madeBy(String maker, List<String> ids) {
        String written = PanelNames.searchKey(maker);
        return ids.stream()
                .filter(id -> written.length() > 1
                        && Stream.concat(Stream.of(id), PanelNames.otherIds(id).stream())
                                .map(each -> PanelNames.searchKey(each.substring(0, each.indexOf('-'))))
                                .anyMatch(firstWord -> written.startsWith(firstWord) || firstWord.startsWith(written)))
                .toList();
    }

    private List<String> near(String name) {
        return suggestions.size() < MAX_NAMES_WITH_SUGGESTIONS
                ? suggestions.computeIfAbsent(name, names::near)
                : suggestions.getOrDefault(name, List.of());
    }

    private static List<String> first(List<String> ids) {
        return ids.stream().limit(MAX_SUGGESTIONS).toList();
    }
}
