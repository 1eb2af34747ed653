package org.panelbase.text;

import java.util.List;
import java.util.stream.Collectors;

/** A refusal of what a user sent. Its message is shown to them, so it names the cause and, if it can, the fix. */
public final class BadInput extends RuntimeException {
    public enum Reason {
        /** The request cannot be read at all, or a query parameter is wrong. */
        MALFORMED,
        /** The content is readable but not acceptable. */
        INVALID,
        NOT_FOUND,
        CONFLICT,
        /** An update that does not say which revision it is based on. */
        UNCONDITIONAL,
        /** An update based on a revision that is no longer the current one. */
        STALE,
        TOO_LARGE,
        /** Nothing is wrong with the request, but there is no room to work on it now. */
        BUSY
    }

    public record FieldError(String field, String message) {
        @Override
        public String toString() {
            return field + ": " + message;
        }
    }

    private final Reason reason;
    private final List<FieldError> errors;
    private final List<String> suggestions;

    public BadInput(Reason reason, String message, List<FieldError> errors, List<String> suggestions) {
        super(message, null, false, false);
        this.reason = reason;
        this.errors = List.copyOf(errors);
        this.suggestions = List.copyOf(suggestions);
    }

    public BadInput(Reason reason, String message) {
        this(reason, message, List.of(), List.of());
    }

    public static BadInput invalid(String message) {
        return new BadInput(Reason.INVALID, message);
    }

    public static BadInput invalid(List<FieldError> errors) {
        String message = errors.stream().limit(5).map(FieldError::toString).collect(Collectors.joining(" "));
        String more = errors.size() > 5 ? " And " + (errors.size() - 5) + " more." : "";
        return new BadInput(Reason.INVALID, message + more, errors, List.of());
    }

    public static BadInput invalid(String field, String message) {
        return invalid(List.of(new FieldError(field, message)));
    }

    public static BadInput parameter(String name, String message) {
        return parameter(name, message, List.of());
    }

    public static BadInput parameter(String name, String message, List<String> suggestions) {
        var error = new FieldError(name, message + Nearest.hint(suggestions));
        return new BadInput(Reason.MALFORMED, error.toString(), List.of(error), suggestions);
    }

    public static BadInput notFound(String message, List<String> suggestions) {
        return new BadInput(Reason.NOT_FOUND, message + Nearest.hint(suggestions), List.of(), suggestions);
    }

    public static BadInput tooLarge(String message) {
        return new BadInput(Reason.TOO_LARGE, message);
    }

    public Reason reason() {
        return reason;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    public List<FieldError> errors() {
        return errors;
    }

    public List<String> suggestions() {
        return suggestions;
    }
}
