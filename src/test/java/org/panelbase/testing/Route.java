package org.panelbase.testing;

import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A route of the application, found in its compiled classes, so that no new one can be forgotten. */
public record Route(String method, String template, Method handler) {
    /** Its group is the first alternative of the parameter's pattern, if it has one. */
    private static final Pattern PARAMETER = Pattern.compile("\\{\\w+(?:\\s*:\\s*([^|}]+)[^}]*)?}");

    public static List<Route> all() {
        return new ClassFileImporter()
                .importPath("target/classes").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> method.isMetaAnnotatedWith(HttpMethod.class))
                        .map(JavaMethod::reflect)
                        .map(Route::of)
                        .sorted(Comparator.comparing(Route::template).thenComparing(Route::method))
                        .toList();
    }

    public boolean isApi() {
        return template.startsWith("/api/");
    }

    public boolean isRead() {
        return Set.of("GET", "HEAD").contains(method);
    }

    /** A path that reaches the route, but names nothing that exists. */
    public String samplePath() {
        return PARAMETER.matcher(template).replaceAll(parameter -> {
            String choice = parameter.group(1);
            return choice != null && choice.matches("[a-z.-]+") ? choice : "0";
        });
    }

    /** Empty if the route states none. */
    public List<String> roles() {
        return stated(RolesAllowed.class)
                .map(allowed -> List.of(allowed.value()))
                .orElse(List.of());
    }

    public boolean takesOnlyMultipart() {
        return stated(Consumes.class)
                .filter(types -> Arrays.stream(types.value()).allMatch(type -> type.startsWith("multipart/")))
                .isPresent();
    }

    @Override
    public String toString() {
        return method + " " + template.replaceAll("\\s*:[^}]*}", "}");
    }

    private <A extends Annotation> Optional<A> stated(Class<A> type) {
        return Optional.ofNullable(handler.getAnnotation(type))
                .or(() -> Optional.ofNullable(handler.getDeclaringClass().getAnnotation(type)));
    }

    private static Route of(Method handler) {
        String method = Arrays.stream(handler.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .findFirst()
                .orElseThrow()
                .value();
        String joined = "/" + pathOf(handler.getDeclaringClass()) + "/" + pathOf(handler);
        return new Route(method, joined.replaceAll("/+", "/").replaceFirst("(?<=.)/$", ""), handler);
    }

    private static String pathOf(AnnotatedElement element) {
        Path path = element.getAnnotation(Path.class);
        return path == null ? "" : path.value();
    }
}
