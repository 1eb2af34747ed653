package org.panelbase.app.replacement;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.panelbase.compat.Host;
import org.panelbase.compat.HostFact;
import org.panelbase.panel.Panel;
import org.panelbase.panel.StoredForm;
import org.panelbase.spec.Bound;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.BadInput;
import org.panelbase.text.BadInput.FieldError;
import org.panelbase.text.Nearest;
import org.panelbase.text.StorableText;

/** Unlike a datasheet, a profile is its author's own statement, so one that contradicts itself is refused. */
public final class HostChecks {
    private static final int MAX_NAME_LENGTH = 80;
    private static final int MAX_DESCRIPTION_LENGTH = 2_000;

    /** The address of the page that makes a profile. */
    private static final String RESERVED_ID = "new";

    private HostChecks() {}

    /** Refuses a malformed profile, naming each bad field. */
    public static Host storedForm(Host host) {
        var errors = new ArrayList<FieldError>();
        String name = storedName(host.name(), "name", errors);
        Set<String> aliases = new LinkedHashSet<>();
        for (int index = 0; index < host.aliases().size(); index++) {
            aliases.add(storedName(host.aliases().get(index), "aliases[" + index + "]", errors));
        }
        String description = Objects.requireNonNullElse(host.description(), "").strip();
        checkText(description, MAX_DESCRIPTION_LENGTH, "description", errors);
        Panel facts = StoredForm.of(host.asPanel(), errors);
        facts.specs().forEach((spec, value) -> checkFact(spec, value, errors));
        for (int index = 0; index < facts.powerSequence().size(); index++) {
            checkOrder(facts.powerSequence().get(index).limits(), "powerSequence[" + index + "]", errors);
        }
        for (int index = 0; index < facts.rails().size(); index++) {
            checkOrder(facts.rails().get(index).operating(), "rails[" + index + "]", errors);
        }
        if (!errors.isEmpty()) {
            throw BadInput.invalid(errors);
        }
        return new Host(
                name,
                description.isEmpty() ? null : description,
                host.generic(),
                facts.specs(),
                facts.connectors(),
                facts.powerSequence(),
                facts.rails(),
                host.unreviewed(),
                List.copyOf(aliases));
    }

    static void checkId(String id) {
        if (id.isEmpty() || id.length() > MAX_NAME_LENGTH || !id.equals(Host.idFor(id))) {
            throw BadInput.invalid(
                    "id", "Must be at most " + MAX_NAME_LENGTH + " letters and digits, in words joined by hyphens.");
        }
        if (id.equals(RESERVED_ID)) {
            throw BadInput.invalid("id", "A profile cannot be called just \"new\".");
        }
    }

    private static String storedName(String given, String field, List<FieldError> errors) {
        String name = given.replaceAll("[\\s\\p{Z}]+", " ").strip();
        if (Host.idFor(name).isEmpty()) {
            errors.add(new FieldError(field, "Must hold a letter or a digit."));
        }
        checkText(name, MAX_NAME_LENGTH, field, errors);
        return name;
    }

    private static void checkText(String text, int longest, String field, List<FieldError> errors) {
        if (text.length() > longest) {
            errors.add(new FieldError(field, "Must be at most " + longest + " characters long."));
        } else if (!StorableText.isStorable(text)
                || text.chars().anyMatch(c -> Character.isISOControl(c) && !Character.isWhitespace(c))) {
            errors.add(new FieldError(field, "Must not hold control characters."));
        }
    }

    private static void checkFact(Spec spec, SpecValue value, List<FieldError> errors) {
        String field = spec.path();
        if (HostFact.of(spec).isEmpty()) {
            List<String> keys = Arrays.stream(HostFact.values())
                    .map(fact -> fact.spec().key())
                    .toList();
            errors.add(new FieldError(
                    field, "Is not a fact of a host profile." + Nearest.hint(Nearest.to(spec.key(), keys))));
        } else if (spec.numeric() && !value.hasNumber()) {
            errors.add(new FieldError(field, "Must be a number."));
        } else {
            checkOrder(value, field, errors);
        }
    }

    private static void checkOrder(SpecValue value, String field, List<FieldError> errors) {
        List<BigDecimal> figures = Arrays.stream(Bound.values())
                .map(value::bound)
                .filter(Objects::nonNull)
                .toList();
        if (!figures.equals(figures.stream().sorted().toList())) {
            errors.add(new FieldError(field, "Must be in the order min, typ, max."));
        }
    }
}
