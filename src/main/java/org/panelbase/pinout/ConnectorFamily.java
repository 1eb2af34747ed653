package org.panelbase.pinout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Decimals;

/**
 * Connectors that take one cable plug, from {@code connector-families.csv}.
 *
 * @param partNumbers finds the number of a receptacle or plug of the family in a text
 * @param plugKnown false if it cannot be ruled out that another family of this pitch shares the plug
 * @param flat whether it takes the bare end of a flat cable; pitch and contact side then vary within the family
 */
public record ConnectorFamily(
        String name,
        @Nullable BigDecimal pitchMm,
        Pattern partNumbers,
        boolean plugKnown,
        boolean flat,
        String source) {
    private static final List<ConnectorFamily> ALL = load();

    public static List<ConnectorFamily> all() {
        return ALL;
    }

    /** The families that a datasheet's words name; usually one or none. */
    static List<ConnectorFamily> namedIn(String text) {
        return ALL.stream()
                .filter(family -> family.partNumbers.matcher(text).find())
                .toList();
    }

    private static List<ConnectorFamily> load() {
        var file = Objects.requireNonNull(ConnectorFamily.class.getResourceAsStream("/connector-families.csv"));
        CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
        try (var rows = format.parse(new InputStreamReader(file, UTF_8))) {
            return rows.stream().map(ConnectorFamily::read).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ConnectorFamily read(CSVRecord row) {
        String plug = row.get("cable plug");
        String pitch = row.get("pitch in mm");
        String numbers = row.get("on the panel") + (plug.isEmpty() ? "" : "|" + plug);
        return new ConnectorFamily(
                row.get("name"),
                pitch.isEmpty() ? null : Decimals.plain(new BigDecimal(pitch)),
                Pattern.compile("(?<!\\d)(?:" + numbers + ")"),
                !plug.isEmpty(),
                row.get("takes").equals("flat cable"),
                row.get("source"));
    }
}
