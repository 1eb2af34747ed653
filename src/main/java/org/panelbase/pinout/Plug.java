package org.panelbase.pinout;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the cable plug that a connector takes.
 *
 * @param family null if the part numbers name none, or several
 * @param pitchMm as stated, else the family's
 * @param partNumbers those of the receptacle and its plug, without punctuation
 */
public record Plug(
        @Nullable ConnectorFamily family, @Nullable BigDecimal pitchMm, Set<String> partNumbers) {
    public enum Match {
        SAME,
        DIFFERENT,
        UNKNOWN
    }

    private static final Pattern BETWEEN_PARTS = Pattern.compile(" OR |[,;/]");
    private static final Pattern NOT_THE_NUMBER =
            Pattern.compile("\\([^)]*[A-Z]{3}[^)]*\\)|\\b(?:I-?PEX|BY|[A-Z]{3,}(?= |$))\\b");
    private static final Pattern PUNCTUATION = Pattern.compile("[^A-Z\\d]");
    private static final Pattern ONLY_A_DESCRIPTION = Pattern.compile("(?:FPC|FFC|ZIF|PINS?|P|MM|PITCH|\\d{1,4})*");
    private static final Pattern PART_NUMBER = Pattern.compile("(?=.*\\d).{5,}");
    private static final Pattern DIGITS = Pattern.compile("\\d{5}");

    static Plug of(Connector connector) {
        String text = fold(connector.part()) + ";" + fold(connector.mate());
        List<ConnectorFamily> families = ConnectorFamily.namedIn(text);
        ConnectorFamily family = families.size() == 1 ? families.get(0) : null;
        BigDecimal pitch = connector.pitchMm() == null && family != null ? family.pitchMm() : connector.pitchMm();
        return new Plug(family, pitch, families.size() > 1 ? Set.of() : partNumbers(text));
    }

    /** Whether both take one plug, leaving aside their pin counts and pitches. */
    public Match familyMatch(Plug other) {
        if (family != null && other.family != null && !(family.flat() && other.family.flat())) {
            if (family.flat() || other.family.flat()) {
                return Match.DIFFERENT;
            }
            if (family.name().equals(other.family.name())) {
                return Match.SAME;
            }
            return family.plugKnown() && other.family.plugKnown() ? Match.DIFFERENT : Match.UNKNOWN;
        }
        return Collections.disjoint(partNumbers, other.partNumbers) ? Match.UNKNOWN : Match.SAME;
    }

    public boolean differsInPitch(Plug other) {
        return pitchMm != null && other.pitchMm != null && pitchMm.compareTo(other.pitchMm) != 0;
    }

    private static String fold(@Nullable String text) {
        return text == null ? "" : Symbol.fold(text);
    }

    /** "TBD" and "40-pin FPC" identify nothing, so two connectors that say so are not known to be alike. */
    private static Set<String> partNumbers(String text) {
        return BETWEEN_PARTS
                .splitAsStream(text)
                .map(part -> PUNCTUATION
                        .matcher(NOT_THE_NUMBER.matcher(part).replaceAll(""))
                        .replaceAll(""))
                .filter(PART_NUMBER.asMatchPredicate())
                .filter(number -> DIGITS.matcher(number).find()
                        || !ONLY_A_DESCRIPTION.matcher(number).matches())
                .collect(Collectors.toUnmodifiableSet());
    }
}
