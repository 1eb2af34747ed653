package org.panelbase.edid;

import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.spec.Maker;

/**
 * Who made a display, and what it calls itself.
 *
 * @param manufacturer the three-letter PNP code
 * @param productName from descriptor 0xFC, or else from DisplayID
 * @param texts from descriptors 0xFE, where panels put their maker and model; binary bytes become spaces
 * @param serialNumber 0 if there is none
 */
public record EdidIdentity(
        String manufacturer,
        int productCode,
        @Nullable String productName,
        List<String> texts,
        long serialNumber,
        @Nullable String serialText,
        @Nullable Integer week,
        int year) {
    /** An EDID that Panelbase builds has this code, which no maker has registered, and this text. */
    public static final String BUILT_MANUFACTURER = "PNB";

    public static final String BUILT_TEXT = "Built EDID";

    /** A panel's part number has the diagonal near its start: B156HAN07.0, LP140WF6-SPB1, or Dell's short 156WF4. */
    private static final Pattern PART_NUMBER = Pattern.compile(
            "(?<![A-Za-z0-9])(?:[A-Z]{1,4}\\d{2,3}[A-Z0-9]{3}|\\d{3}[A-Z]{1,3}\\d|\\d{3}[A-Z]{2,3}$|M[A-Z]{2}\\d{3}[A-Z])[!-~]*(?: [A-Z]\\w{1,3}$)?");

    /** Dell puts a five-character number of its own before the maker's. */
    private static final Pattern DELL_PREFIX = Pattern.compile("^[0-9A-Z]{5} (?=\\S{4})");

    public EdidIdentity {
        texts = List.copyOf(texts);
    }

    /** Maker and product code as Windows and Linux write them: AUO70ED. */
    public String productId() {
        return productId(manufacturer, productCode);
    }

    public static String productId(String manufacturer, int productCode) {
        return manufacturer + HexFormat.of().withUpperCase().toHexDigits((short) productCode);
    }

    /** The PNP code in bytes 8 and 9 of an EDID, which hold three letters of five bits. */
    public static String manufacturerOf(int packed) {
        return new String(new char[] {letter(packed >> 10), letter(packed >> 5), letter(packed)});
    }

    /** The reverse of {@link #manufacturerOf}. */
    public static int packed(String manufacturer) {
        return manufacturer.chars().reduce(0, (bits, letter) -> (bits << 5) | (letter - '@'));
    }

    public boolean isBuilt() {
        return manufacturer.equals(BUILT_MANUFACTURER) && texts.contains(BUILT_TEXT);
    }

    /** The product name, then the other texts. */
    public List<String> names() {
        return Stream.concat(Stream.ofNullable(productName), texts.stream()).toList();
    }

    /** The name that looks most like a panel's part number, else the product name. Makers may cut it short. */
    public Optional<String> model() {
        return partNumber().or(() -> Optional.ofNullable(productName));
    }

    /** Empty if no name looks like a part number, as "Color LCD" does not. */
    public Optional<String> partNumber() {
        String found = productName == null ? null : partNumberIn(productName);
        for (int index = texts.size() - 1; found == null && index >= 0; index--) {
            found = partNumberIn(texts.get(index));
        }
        return Optional.ofNullable(found);
    }

    /** The name that the PNP code stands for, or the code itself if it is not a known maker of panels. */
    public String makerName() {
        return Maker.nameOfEdidCode(manufacturer).orElse(manufacturer);
    }

    /** Maker and model, or maker and product ID if the EDID gives no name. */
    public String displayName() {
        return (isBuilt() ? "Built for" : makerName()) + " " + model().orElse(productId());
    }

    private static char letter(int fiveBits) {
        return (char) ('@' + (fiveBits & 0x1F));
    }

    private static @Nullable String partNumberIn(String text) {
        Matcher matcher = PART_NUMBER.matcher(DELL_PREFIX.matcher(text).replaceFirst(""));
        return matcher.find() ? matcher.group() : null;
    }
}
