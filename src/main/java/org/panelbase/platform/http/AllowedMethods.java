package org.panelbase.platform.http;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Any;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.inject.Singleton;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jspecify.annotations.Nullable;

/**
 * The methods that an address takes. Quarkus names none with a 405, answers 404 for some wrong methods, and gives those of
 * a whole class for OPTIONS.
 */
@Singleton
final class AllowedMethods {
    /** Either a parameter, with the pattern that it may have, or the text between two. */
    private static final Pattern TEMPLATE_PART = Pattern.compile("\\{\\w+(?:\\s*:\\s*((?:[^{}]|\\{[^}]*})+))?}|[^{]+");

    private record Route(String method, Pattern path) {}

    private final List<Route> routes;

    AllowedMethods(BeanManager beans) {
        routes = beans.getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .<Class<?>>map(bean -> bean.getBeanClass())
                .filter(type -> type.isAnnotationPresent(Path.class))
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .flatMap(AllowedMethods::routeOf)
                .toList();
    }

    @ServerRequestFilter(preMatching = true)
    @Nullable
    Response answerOptions(RoutingContext routing) {
        if (!routing.request().method().name().equals(HttpMethod.OPTIONS)) {
            return null;
        }
        SortedSet<String> methods = of(routing);
        return methods.isEmpty()
                ? null
                : Response.ok()
                        .header(HttpHeaders.ALLOW, String.join(", ", methods))
                        .build();
    }

    /** The value of {@code Allow}, if the request's address exists but does not take its method. */
    Optional<String> insteadOf(RoutingContext routing) {
        return Optional.of(of(routing))
                .filter(methods -> !methods.isEmpty()
                        && !methods.contains(routing.request().method().name()))
                .map(methods -> String.join(", ", methods));
    }

    private SortedSet<String> of(RoutingContext routing) {
        SortedSet<String> methods = new TreeSet<>();
        routes.stream()
                .filter(route -> route.path.matcher(routing.normalizedPath()).matches())
                .forEach(route -> methods.addAll(List.of(route.method, HttpMethod.OPTIONS)));
        if (methods.contains(HttpMethod.GET)) {
            methods.add(HttpMethod.HEAD);
        }
        return methods;
    }

    private static Stream<Route> routeOf(Method handler) {
        Path own = handler.getAnnotation(Path.class);
        String template =
                "/" + handler.getDeclaringClass().getAnnotation(Path.class).value() + "/"
                        + (own == null ? "" : own.value());
        return Arrays.stream(handler.getAnnotations())
                .flatMap(annotation ->
                        Stream.ofNullable(annotation.annotationType().getAnnotation(HttpMethod.class)))
                .map(method -> new Route(method.value(), patternOf(template)));
    }

    private static Pattern patternOf(String template) {
        String path = template.replaceAll("/+", "/").replaceFirst("/$", "");
        return Pattern.compile(TEMPLATE_PART.matcher(path).replaceAll(part -> {
                    String parameter = part.group(1) == null ? "[^/]+" : "(?:" + part.group(1) + ")";
                    return Matcher.quoteReplacement(
                            part.group().startsWith("{") ? parameter : Pattern.quote(part.group()));
                })
                + "/?");
    }
}
