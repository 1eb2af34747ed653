package org.panelbase.app.catalog.search;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.app.catalog.search.Filter.Operator;
import org.panelbase.spec.Decimals;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecForm;
import org.panelbase.spec.SpecValue;
import org.panelbase.spec.Unit;
import org.panelbase.spec.typed.Numeral;
import org.panelbase.text.BadInput;
import org.panelbase.text.StorableText;

/** Reads filters such as {@code optical.luminance>=300}, {@code mechanical.weight.max<0.3kg} and {@code pins=40}. */
public final class FilterParser {
    private static final int MAX_LENGTH = 200;
    private static final int MAX_FILTERS = 40;
    private static final Pattern FILTER = Pattern.compile("([^<>=!]+)(>=|<=|!=|>|<|=)(.+)");

    private static final List<String> FACET_KEYS =
            Arrays.stream(Facet.values()).map(Facet::key).toList();

    private FilterParser() {}

    /** A filter whose key has not been looked up yet. */
    public record Parts(String key, Operator operator, String value) {
        /** The value as a number without a unit. */
        public BigDecimal number() {
            return named(key, () -> quantity(value, Unit.NONE));
        }
    }

    /** The filters of one request, each once, without the blank ones. */
    public static <T> List<T> parseAll(List<String> filters, Function<String, T> parser) {
        if (filters.size() > MAX_FILTERS) {
            throw BadInput.parameter("filter", "At most " + MAX_FILTERS + " filters can be given.");
        }
        return filters.stream()
                .filter(filter -> !filter.isBlank())
                .map(parser)
                .distinct()
                .toList();
    }

    public static Filter parse(String written) {
        Parts parts = split(written);
        return named(parts.key, () -> filter(parts.key, parts.operator, parts.value));
    }

    public static Parts split(String written) {
        Matcher parts = FILTER.matcher(written.strip().replace("≥", ">=").replace("≤", "<="));
        if (written.length() > MAX_LENGTH || !parts.matches()) {
            throw BadInput.parameter(
                    "filter",
                    "Write a key, one of = != < <= > >=, and a value, in at most " + MAX_LENGTH
                            + " characters, as in optical.luminance>=300.");
        }
        String key = parts.group(1).strip().toLowerCase(Locale.ROOT);
        Operator operator = Arrays.stream(Operator.values())
                .filter(candidate -> candidate.symbol().equals(parts.group(2)))
                .findFirst()
                .orElseThrow();
        return new Parts(key, operator, parts.group(3).strip());
    }

    private static <T> T named(String key, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInput fault) {
            throw fault.errors().isEmpty() ? BadInput.parameter("filter", key + ": " + fault.detail()) : fault;
        }
    }

    /** A number with or without a unit, in the target unit. */
    static BigDecimal quantity(String written, Unit target) {
        Numeral.WithUnit figure =
                Numeral.withUnit(written).orElseThrow(() -> BadInput.invalid("\"" + written + "\" is not a number."));
        BigDecimal number = figure.numeral().readCertain(Numeral.DecimalMark.POINT);
        if (!Decimals.isOrdinary(number)) {
            throw BadInput.invalid("\"" + written + "\" is too large or has too many digits.");
        }
        return (figure.unit().isEmpty() ? target : SpecForm.unit(figure.unit(), target)).convert(number, target);
    }

    private static Filter filter(String key, Operator operator, String value) {
        Optional<Facet> facet = Facet.byKey(key);
        boolean ordering = operator != Operator.IS && operator != Operator.NOT;
        if (facet.isPresent() && !ordering) {
            return new Filter.OnFacet(facet.get(), operator, facet.get().normalise(value));
        }
        if (facet.isPresent() && facet.get() != Facet.SIZE) {
            throw BadInput.invalid("Takes = or != only.");
        }
        SpecKey named = facet.isPresent() ? new SpecKey(Spec.SIZE, null) : SpecKey.parse(key, "filter", FACET_KEYS);
        Spec spec = named.spec();
        if (spec.numeric()) {
            return new Filter.OnNumber(spec, named.bound(), operator, quantity(value, spec.unit()));
        }
        if (ordering) {
            throw BadInput.invalid("Is text, and takes = or != only.");
        }
        if (!StorableText.isStorable(value)) {
            throw BadInput.invalid(StorableText.REFUSAL);
        }
        return new Filter.OnText(
                spec,
                operator,
                String.valueOf(SpecForm.of(spec, SpecValue.ofText(value)).text()));
    }
}
