package org.panelbase.spec;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.DataFile;

/**
 * A maker of panels, from {@code makers.csv}.
 *
 * @param name the name that a new panel gets, and so the start of its id
 * @param otherNames abbreviations and former names, under which a panel may already be stored
 * @param edidCodes each PNP code, and the name that the company had when it used that code
 * @param onACover finds the maker in the lower-case words of a datasheet's cover; null for a brand such as Apple, whose
 *     code is on panels that others make for it, and which a cover names only as the customer
 * @param vendorPrefix as Linux 6.12 registers it for device trees; null if it has none
 */
public record Maker(
        String name,
        List<String> otherNames,
        Map<String, String> edidCodes,
        @Nullable Pattern onACover,
        @Nullable String vendorPrefix) {
    private static final List<Maker> ALL = DataFile.rows("/makers.csv", Maker::read);
    private static final Map<String, Maker> BY_EDID_CODE = ALL.stream()
            .flatMap(maker -> maker.edidCodes.keySet().stream().map(code -> Map.entry(code, maker)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    public static List<Maker> all() {
        return ALL;
    }

    public static Optional<Maker> withEdidCode(String code) {
        return Optional.ofNullable(BY_EDID_CODE.get(code));
    }

    /** The name that a PNP code stands for, which may be a former one: LPL is LG Philips. */
    public static Optional<String> nameOfEdidCode(String code) {
        return withEdidCode(code).map(maker -> maker.edidCodes.get(code));
    }

    /** Where the words name several makers, as "chimei innolux" does, the first in the file wins. */
    public static Optional<Maker> namedOnACover(String lowerCaseWords) {
        return ALL.stream()
                .filter(maker -> maker.onACover != null
                        && maker.onACover.matcher(lowerCaseWords).find())
                .findFirst();
    }

    /** The name, then the other names. */
    public List<String> names() {
        return Stream.concat(Stream.of(name), otherNames.stream()).toList();
    }

    private static Maker read(CSVRecord row) {
        String name = row.get("name");
        Map<String, String> edidCodes = DataFile.list(row.get("EDID codes")).stream()
                .map(entry -> entry.split("=", 2))
                .collect(Collectors.toUnmodifiableMap(parts -> parts[0], parts -> parts.length > 1 ? parts[1] : name));
        String cover = row.get("on a cover");
        Pattern onACover = switch (cover) {
            case "never" -> null;
            case "" -> Pattern.compile("\\b" + Pattern.quote(name.toLowerCase(Locale.ROOT)) + "\\b");
            default -> Pattern.compile(cover);
        };
        String prefix = row.get("vendor prefix");
        return new Maker(
                name, DataFile.list(row.get("other names")), edidCodes, onACover, prefix.isEmpty() ? null : prefix);
    }
}
