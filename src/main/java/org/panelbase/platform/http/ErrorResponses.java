package org.panelbase.platform.http;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.NotAllowedException;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jspecify.annotations.Nullable;
import org.panelbase.platform.json.Json;

/** Answers any exception with a problem document in the API, and with a page elsewhere. */
final class ErrorResponses {
    private final AllowedMethods methods;

    ErrorResponses(AllowedMethods methods) {
        this.methods = methods;
    }

    @CheckedTemplate(basePath = "")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance error(Problem problem, @Nullable KeptForm kept);
    }

    @ServerExceptionMapper({Throwable.class, NotFoundException.class})
    Response respond(Throwable failure, RoutingContext routing) {
        boolean unrouted = failure instanceof NotFoundException || failure instanceof NotAllowedException;
        Optional<String> allowed = unrouted ? methods.insteadOf(routing) : Optional.empty();
        return allowed.map(others -> Response.fromResponse(answer(Failures.WRONG_METHOD, routing))
                        .header(HttpHeaders.ALLOW, others)
                        .build())
                .orElseGet(() -> answer(Failures.explain(failure), routing));
    }

    private static Response answer(Problem problem, RoutingContext routing) {
        return ApiRequests.isForApi(routing)
                ? problem.response()
                        .entity(Json.write(problem))
                        .type(Problem.MEDIA_TYPE)
                        .build()
                : PageResponses.respond(
                        problem,
                        Templates.error(
                                problem,
                                mayPassLater(problem)
                                        ? KeptForm.alreadyRead(routing).orElse(null)
                                        : null));
    }

    private static boolean mayPassLater(Problem problem) {
        return problem.status() == Response.Status.CONFLICT.getStatusCode()
                || Response.Status.Family.familyOf(problem.status()) == Response.Status.Family.SERVER_ERROR;
    }
}
