package org.panelbase.app.transfer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.panelbase.text.BadInput;
import org.panelbase.text.BadInput.FieldError;

/** The faults of a file, each under its line and field. Reading stops once there are enough to work on. */
final class ImportErrors {
    private static final int MAX_ERRORS = 100;

    private record Fault(Place place, FieldError error) {}

    private final List<Fault> faults = new ArrayList<>();

    /** Runs one line's step, and notes its refusal instead of passing it on. */
    <T> Optional<T> attempt(Place place, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInput refusal) {
            if (refusal.errors().isEmpty()) {
                add(place, "", refusal.detail());
            }
            refusal.errors().forEach(error -> add(place, error.field(), error.message()));
            return Optional.empty();
        }
    }

    void add(Place place, String field, String message) {
        faults.add(new Fault(place, new FieldError(place + (field.isEmpty() ? "" : ", " + field), message)));
        if (faults.size() >= MAX_ERRORS) {
            refuseIfAny();
        }
    }

    void refuseIfAny() {
        if (isEmpty()) {
            return;
        }
        List<FieldError> errors = faults.stream()
                .sorted(Comparator.comparing(
                                (Fault fault) -> Objects.toString(fault.place().worksheet(), ""))
                        .thenComparingInt(fault -> fault.place().line()))
                .map(Fault::error)
                .toList();
        String count = errors.size() == 1
                ? "an error"
                : (errors.size() >= MAX_ERRORS ? "at least " : "") + errors.size() + " errors";
        String message = "The file has " + count + ", so nothing was imported. "
                + (errors.size() == 1 ? "In " : "The first is in ") + errors.get(0);
        throw new BadInput(BadInput.Reason.INVALID, message, errors, List.of());
    }

    boolean isEmpty() {
        return faults.isEmpty();
    }
}
