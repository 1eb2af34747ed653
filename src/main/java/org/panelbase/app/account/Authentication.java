package org.panelbase.app.account;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.BasicAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.panelbase.platform.http.KeptForm;

/** Finds out who makes a request: by HTTP Basic, by a bearer token or, on pages, by the login cookie. */
@Singleton
final class Authentication implements HttpAuthenticationMechanism {
    private static final String FAILURE = Authentication.class.getName();
    private static final String BEARER = "Bearer ";

    private final BasicAuthenticationMechanism basic = new BasicAuthenticationMechanism("Panelbase", false);
    private final boolean loginRequired;

    Authentication(@ConfigProperty(name = "panelbase.login-required") boolean loginRequired) {
        this.loginRequired = loginRequired;
    }

    /** Why the caller could not be identified. The request goes on as anonymous until it can be answered properly. */
    static Optional<Throwable> failure(RoutingContext routing) {
        return Optional.ofNullable(routing.get(FAILURE));
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext routing, IdentityProviderManager identities) {
        if (!loginRequired) {
            // No request is refused before its route then. While this handler is set, Quarkus sorts all routes anew for
            // each request, to name the route of such a refusal in the metrics. That is a sixth of a read's time.
            routing.remove(QuarkusHttpUser.AUTH_FAILURE_HANDLER);
        }
        if (isAsset(routing.normalizedPath())) {
            return Uni.createFrom().nullItem();
        }
        String header = routing.request().getHeader(HttpHeaders.AUTHORIZATION);
        if (header != null) {
            return noteFailure(byHeader(header, routing, identities), routing);
        }
        return LoginCookie.read(routing)
                .map(secret -> noteFailure(byLogin(secret, identities), routing))
                .orElseGet(() -> Uni.createFrom().nullItem());
    }

    private Uni<SecurityIdentity> byHeader(String header, RoutingContext routing, IdentityProviderManager identities) {
        if (header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return identities
                    .authenticate(SecretIdentities.apiToken(
                            header.substring(BEARER.length()).strip()))
                    .onFailure(AuthenticationFailedException.class)
                    .transform(unknown -> SignInRefused.because("This API token is unknown, or has been revoked."));
        }
        return Uni.createFrom()
                .deferred(() -> basic.authenticate(routing, identities))
                .onFailure(failure ->
                        failure instanceof AuthenticationFailedException || failure instanceof IllegalArgumentException)
                .recoverWithNull()
                .onItem()
                .ifNull()
                .failWith(() ->
                        SignInRefused.because("The Authorization header is neither HTTP Basic nor a bearer token."));
    }

    /** A login that has ended is no fault: the browser is anonymous again. */
    private static Uni<SecurityIdentity> byLogin(String secret, IdentityProviderManager identities) {
        return identities
                .authenticate(SecretIdentities.login(secret))
                .onFailure(AuthenticationFailedException.class)
                .recoverWithNull();
    }

    private Uni<SecurityIdentity> noteFailure(Uni<SecurityIdentity> attempt, RoutingContext routing) {
        return attempt.onFailure()
                .invoke(failure -> {
                    routing.put(FAILURE, failure);
                    // The Basic mechanism has named itself as the one to answer, and would give no reason.
                    routing.put(HttpAuthenticationMechanism.class.getName(), this);
                })
                .onFailure()
                .recoverWithNull();
    }

    private static boolean isAsset(String path) {
        return path.startsWith("/assets/") || path.startsWith("/webjars/");
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext routing) {
        return basic.getChallenge(routing);
    }

    /** Called for a request that is stopped before it reaches a route, when everything needs a login. */
    @Override
    public Uni<Boolean> sendChallenge(RoutingContext routing) {
        if (KeptForm.isPosted(routing) && !KeptForm.wasForwarded(routing)) {
            // Only a route that is open can answer with a page. Quarkus ends the response as soon as this completes.
            return Uni.createFrom().emitter(answered -> {
                routing.addEndHandler(end -> answered.complete(true));
                KeptForm.forward(routing, "/login");
            });
        }
        Response challenge =
                failure(routing).map(SignInChallenges::explaining).orElseGet(() -> SignInChallenges.signIn(routing));
        HttpServerResponse response = routing.response().setStatusCode(challenge.getStatus());
        challenge.getStringHeaders().forEach(response::putHeader);
        response.end(challenge.hasEntity() ? challenge.getEntity().toString() : "");
        return Uni.createFrom().item(true);
    }
}
