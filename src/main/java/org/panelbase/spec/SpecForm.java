package org.panelbase.spec;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.BadInput;
import org.panelbase.text.BadInput.FieldError;

/** Puts values into the form that they are stored in: the dictionary's unit and its spelling of a choice. */
public final class SpecForm {
    private SpecForm() {}

    /** Drops values that say nothing. A value that cannot be stored is added to the errors, under the path. */
    public static Map<Spec, SpecValue> of(Map<Spec, SpecValue> values, String path, List<FieldError> errors) {
        var stored = new EnumMap<Spec, SpecValue>(Spec.class);
        values.forEach((spec, value) -> {
            try {
                if (value.hasNumber() || !isBlank(value.text())) {
                    stored.put(spec, of(spec, value));
                }
            } catch (BadInput fault) {
                errors.add(new FieldError(path + "." + spec.key(), fault.detail()));
            }
        });
        return stored;
    }

    public static SpecValue of(Spec spec, SpecValue value) {
        if (spec.derived()) {
            throw BadInput.invalid("Is computed from other specs and cannot be set.");
        }
        return spec.numeric() ? converted(spec.unit(), value) : worded(spec, value);
    }

    /** The unit that is written so, if a value in it can be converted to the target. */
    public static Unit unit(String written, Unit target) {
        return target.relative(written).orElseThrow(() -> {
            String known = target.relatives().stream().map(Unit::symbol).collect(Collectors.joining(", "));
            return BadInput.invalid(
                    target == Unit.NONE
                            ? "Has no unit, but \"" + written + "\" is given."
                            : "The unit \"" + written + "\" does not fit. Use " + known + ".");
        });
    }

    private static SpecValue converted(Unit target, SpecValue value) {
        String written = value.unit();
        Unit given = written == null || written.isBlank() ? target : unit(written, target);
        return value.withBounds(
                convert(value.min(), given, target),
                convert(value.typ(), given, target),
                convert(value.max(), given, target),
                target);
    }

    private static @Nullable BigDecimal convert(@Nullable BigDecimal amount, Unit from, Unit to) {
        if (amount == null) {
            return null;
        }
        BigDecimal converted = from.convert(amount, to);
        if (!Decimals.isOrdinary(converted)) {
            throw BadInput.invalid("Must have at most 12 digits before the point and 20 after.");
        }
        return converted;
    }

    private static SpecValue worded(Spec spec, SpecValue value) {
        if (value.hasNumber() || !isBlank(value.unit())) {
            throw BadInput.invalid("Takes text, not a number or a unit.");
        }
        String text = String.valueOf(value.text()).strip();
        if (spec.choices().isEmpty()) {
            return value.withText(text);
        }
        return value.withText(spec.choices().stream()
                .filter(choice -> squeezed(choice).equalsIgnoreCase(squeezed(text)))
                .findFirst()
                .orElseThrow(() -> BadInput.invalid("Must be one of " + String.join(", ", spec.choices()) + ".")));
    }

    private static String squeezed(String text) {
        return text.replaceAll("[\\s_-]", "");
    }

    private static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }
}
