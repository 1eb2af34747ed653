package org.panelbase.panel;

import static java.util.regex.Pattern.CASE_INSENSITIVE;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.spec.Maker;

/** Finds an EDID's maker and product code in the forms in which operating systems show them. */
final class ProductIds {
    private static final int HEX = 16;
    private static final int DECIMAL = 10;

    /** Windows' device paths: MONITOR\AUO70ED\{…} and \\?\DISPLAY#AUO70ED#…. */
    private static final Pattern DEVICE_PATH = pattern("(?:MONITOR|DISPLAY)[\\\\/#]+([a-z]{3})(\\p{XDigit}{4})\\b");

    /** hw-probe and most Windows programs: AUO70ED. */
    private static final Pattern JOINED = pattern("(?<![a-z0-9])([a-z]{3})[ _:-]?(\\p{XDigit}{4})(?![a-z0-9])");

    /** After the maker, in inxi, Wayland compositors and the kernel's panel-edp: AU Optronics 0x70ed. */
    private static final Pattern PREFIXED = pattern("\\b0x(\\p{XDigit}{3,4})\\b");

    /** The same after the code of a maker that is not known. */
    private static final Pattern CODE_AND_PREFIXED = Pattern.compile("\\b([A-Z]{3}) 0x(\\p{XDigit}{4})\\b");

    /** Xorg's log, in hex. */
    private static final Pattern XORG = pattern("Manufacturer: *([a-z]{3})\\s+Model: *(\\p{XDigit}{1,4})\\s+Serial#");

    /** edid-decode: in decimal, but before it wrote the colon, some of its versions used hex. */
    private static final Pattern EDID_DECODE =
            pattern("Manufacturer: *([a-z]{3})\\s*Model(:?) *(\\p{XDigit}{1,5})(?![\\p{XDigit}x])");

    /** Xorg's log, in decimal. */
    private static final Pattern XORG_VENDOR = pattern("vendor \"([a-z]{3})\", prod id (\\d{1,5})\\b");

    /** The first line of a dump, as in xrandr --verbose. The product code's low byte comes first. */
    private static final Pattern DUMP = pattern("00(?: ?ff){6} ?00" + " ?(\\p{XDigit}{2})".repeat(4));

    /** macOS: ioreg gives "DisplayVendorID" = 1711 in decimal. Override files and system_profiler have hex. */
    private static final String MAC_VALUE = "(?:(?:-|\" *: *\")(\\p{XDigit}{1,4})|\"? *=>? *(\\d{1,5}))\\b";

    private static final Pattern MAC_VENDOR = pattern("Display-?Vendor-?ID" + MAC_VALUE);
    private static final Pattern MAC_PRODUCT = pattern("Display-?Product-?ID" + MAC_VALUE);
    private static final Pattern MAC_PREFERENCES =
            pattern("Apple\\w{0,9}Display-(\\p{XDigit}{1,4})-(\\p{XDigit}{1,4})\\b");

    private static final List<Function<String, Stream<String>>> FORMS = List.of(
            form(DEVICE_PATH, found -> id(found.group(1), found.group(2), HEX)),
            form(XORG, found -> id(found.group(1), found.group(2), HEX)),
            form(EDID_DECODE, ProductIds::ofEdidDecode),
            form(XORG_VENDOR, found -> id(found.group(1), found.group(2), DECIMAL)),
            form(DUMP, found -> id(code(found.group(1) + found.group(2), HEX), found.group(4) + found.group(3), HEX)),
            form(MAC_PREFERENCES, found -> id(code(found.group(1), HEX), found.group(2), HEX)),
            ProductIds::ofMacKeys,
            ProductIds::joined,
            ProductIds::afterMaker,
            form(CODE_AND_PREFIXED, found -> id(found.group(1), found.group(2), HEX)));

    private ProductIds() {}

    /** Those of the first form that the text has. */
    static List<String> in(String text) {
        return FORMS.stream()
                .map(form -> form.apply(text).distinct().toList())
                .filter(ids -> !ids.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Model numbers can have this shape too, so among other words the code must be a known maker's. */
    private static Stream<String> joined(String text) {
        return JOINED.matcher(text)
                .results()
                .filter(found -> found.group().equals(text.strip())
                        || (found.group().equals(found.group(1) + found.group(2))
                                && Maker.withEdidCode(found.group(1).toUpperCase(Locale.ROOT))
                                        .isPresent()))
                .flatMap(found -> id(found.group(1), found.group(2), HEX));
    }

    private static Stream<String> afterMaker(String text) {
        return MakerMention.PATTERN
                .matcher(text)
                .results()
                .flatMap(maker -> PREFIXED.matcher(text.substring(maker.end()))
                        .results()
                        .limit(1)
                        .flatMap(number -> MakerMention.edidCodes(maker.group()).stream()
                                .flatMap(code -> id(code, number.group(1), HEX))));
    }

    private static Stream<String> ofEdidDecode(MatchResult found) {
        String number = found.group(3);
        boolean decimal = number.chars().allMatch(Character::isDigit);
        return Stream.concat(
                decimal ? id(found.group(1), number, DECIMAL) : Stream.empty(),
                decimal && !found.group(2).isEmpty() ? Stream.empty() : id(found.group(1), number, HEX));
    }

    private static Stream<String> ofMacKeys(String text) {
        Matcher vendor = MAC_VENDOR.matcher(text);
        Matcher product = MAC_PRODUCT.matcher(text);
        if (!vendor.find() || !product.find()) {
            return Stream.empty();
        }
        String code = vendor.group(1) != null ? code(vendor.group(1), HEX) : code(vendor.group(2), DECIMAL);
        return product.group(1) != null ? id(code, product.group(1), HEX) : id(code, product.group(2), DECIMAL);
    }

    private static String code(String packed, int base) {
        return EdidIdentity.manufacturerOf(Integer.parseInt(packed, base));
    }

    private static Stream<String> id(String code, String number, int base) {
        int product = Integer.parseInt(number, base);
        return product <= 0xFFFF && code.chars().allMatch(Character::isLetter)
                ? Stream.of(EdidIdentity.productId(code.toUpperCase(Locale.ROOT), product))
                : Stream.empty();
    }

    private static Function<String, Stream<String>> form(Pattern pattern, Function<MatchResult, Stream<String>> ids) {
        return text -> pattern.matcher(text).results().flatMap(ids);
    }

    private static Pattern pattern(String expression) {
        return Pattern.compile(expression, CASE_INSENSITIVE);
    }
}
