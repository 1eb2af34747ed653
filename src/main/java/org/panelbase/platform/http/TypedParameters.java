package org.panelbase.platform.http;

import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ParamConverter;
import jakarta.ws.rs.ext.ParamConverterProvider;
import jakarta.ws.rs.ext.Provider;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.BadInput;
import org.panelbase.text.Coded;

/**
 * Reads every whole-number, boolean and coded parameter of a route, and refuses a bad one by its name, which the
 * annotation must therefore state: {@code @RestQuery("page") @Min(1) Integer page}. Left alone, Quarkus answers 404 to
 * a number that is none, and takes a misspelt flag for false. Bean Validation would see neither, so {@link Min} and
 * {@link Max} are checked here too.
 */
@Provider
public final class TypedParameters implements ParamConverterProvider {
    @Override
    @SuppressWarnings("unchecked") // The type is tested first.
    public <T> @Nullable ParamConverter<T> getConverter(Class<T> type, Type generic, Annotation[] annotations) {
        if (type == Integer.class || type == int.class) {
            String name = nameIn(annotations);
            int min = find(annotations, Min.class)
                    .map(bound -> (int) bound.value())
                    .orElse(0);
            int max = find(annotations, Max.class)
                    .map(bound -> (int) bound.value())
                    .orElse(Integer.MAX_VALUE);
            return (ParamConverter<T>) new Converter<>(written -> wholeNumber(name, written, min, max));
        }
        if (type == Boolean.class || type == boolean.class) {
            String name = nameIn(annotations);
            return (ParamConverter<T>) new Converter<>(written -> flag(name, written));
        }
        if (type.isEnum() && Coded.class.isAssignableFrom(type)) {
            String name = nameIn(annotations);
            return (ParamConverter<T>) new Converter<>(written -> coded(name, written, type.asSubclass(Coded.class)));
        }
        return null;
    }

    /** Null if it is blank. */
    public static @Nullable Integer wholeNumber(String name, String written, int min, int max) {
        if (written.isBlank()) {
            return null;
        }
        if (!written.strip().matches("\\d{1,9}")) {
            throw outOfRange(name, min, max);
        }
        return inRange(name, Integer.parseInt(written.strip()), min, max);
    }

    public static <T> T required(String name, @Nullable T value) {
        if (value == null) {
            throw BadInput.parameter(name, "Is required.");
        }
        return value;
    }

    /** For a bound that only the stored data knows. */
    public static int inRange(String name, int number, int min, int max) {
        if (number < min || number > max) {
            throw outOfRange(name, min, max);
        }
        return number;
    }

    /** A ticked checkbox sends "on". */
    private static boolean flag(String name, String written) {
        return switch (written.strip().toLowerCase(Locale.ROOT)) {
            case "true", "1", "on" -> true;
            case "false", "0", "off", "" -> false;
            default -> throw BadInput.parameter(name, "Must be true or false.");
        };
    }

    /** Null if it is blank. */
    private static @Nullable Coded coded(String name, String written, Class<? extends Coded> type) {
        if (written.isBlank()) {
            return null;
        }
        return Coded.find(type, written)
                .orElseThrow(() -> BadInput.parameter(
                        name,
                        Arrays.stream(type.getEnumConstants())
                                .map(Coded::code)
                                .collect(Collectors.joining(", ", "Must be one of ", "."))));
    }

    private static BadInput outOfRange(String name, int min, int max) {
        return BadInput.parameter(
                name, "Must be a whole number from " + min + (max == Integer.MAX_VALUE ? " up." : " to " + max + "."));
    }

    private static String nameIn(Annotation[] annotations) {
        return find(annotations, RestQuery.class)
                .map(RestQuery::value)
                .or(() -> find(annotations, RestPath.class).map(RestPath::value))
                .or(() -> find(annotations, RestForm.class).map(RestForm::value))
                .filter(name -> !name.isEmpty())
                .orElseThrow(() -> new IllegalStateException(
                        "A number or flag must state its name, as in @RestQuery(\"page\"): " + List.of(annotations)));
    }

    private static <A extends Annotation> Optional<A> find(Annotation[] annotations, Class<A> type) {
        return Arrays.stream(annotations)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    private record Converter<T>(Function<String, @Nullable T> reader) implements ParamConverter<T> {
        @Override
        public @Nullable T fromString(@Nullable String written) {
            try {
                return written == null ? null : reader.apply(written);
            } catch (BadInput refusal) {
                // Quarkus lets no other exception of a converter through.
                throw new WebApplicationException(refusal, Response.Status.BAD_REQUEST);
            }
        }

        @Override
        public String toString(T value) {
            return String.valueOf(value);
        }
    }
}
