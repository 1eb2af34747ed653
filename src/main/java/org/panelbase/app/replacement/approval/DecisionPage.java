package org.panelbase.app.replacement.approval;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestForm;
import org.panelbase.app.replacement.PairParameters;
import org.panelbase.app.replacement.VerdictPage;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.TypedParameters;
import org.panelbase.text.BadInput;

/** The forms of a decision on the verdict's page. */
@Path("/compatibility")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed("editor")
public class DecisionPage {
    private final DecisionWriter writer;
    private final VerdictPage verdicts;
    private final SecurityIdentity identity;

    DecisionPage(DecisionWriter writer, VerdictPage verdicts, SecurityIdentity identity) {
        this.writer = writer;
        this.verdicts = verdicts;
        this.identity = identity;
    }

    @POST
    @Path("decide")
    public Response decide(@BeanParam PairParameters named, @BeanParam DecisionForm form) {
        Pair pair = pairOf(named);
        try {
            writer.decide(pair, form.request(), author());
            return PageResponses.seeOther("/compatibility?" + pair.query());
        } catch (BadInput refusal) {
            return verdicts.refused(named, form, refusal);
        }
    }

    /** A pair with a deleted side has no verdict to go back to. */
    @POST
    @Path("withdraw")
    public Response withdraw(@BeanParam PairParameters named, @RestForm("fromList") boolean fromList) {
        Pair pair = pairOf(named);
        writer.withdraw(pair, author());
        return PageResponses.seeOther(fromList ? "/approvals?stale=true" : "/compatibility?" + pair.query());
    }

    private static Pair pairOf(PairParameters named) {
        String host = named.host();
        return new Pair(
                host != null,
                host != null ? host : TypedParameters.required("from", named.from()),
                TypedParameters.required("to", named.to()));
    }

    private String author() {
        return identity.getPrincipal().getName();
    }
}
