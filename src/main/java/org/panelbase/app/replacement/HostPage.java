package org.panelbase.app.replacement;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.validation.constraints.Min;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.replacement.approval.DecisionList;
import org.panelbase.compat.Host;
import org.panelbase.compat.HostFact;
import org.panelbase.compat.Side;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.panel.Panel;

@Path("/hosts")
@Produces(MediaType.TEXT_HTML)
public class HostPage {
    private final HostStore store;
    private final SubstituteLists substitutes;
    private final DecisionList decisions;

    HostPage(HostStore store, SubstituteLists substitutes, DecisionList decisions) {
        this.substitutes = substitutes;
        this.store = store;
        this.decisions = decisions;
    }

    @CheckedTemplate(basePath = "replacement")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance hosts(List<StoredHost> hosts, String q);

        static native TemplateInstance host(
                StoredHost stored,
                Host host,
                List<Fact> facts,
                List<String> gaps,
                DecisionList.Stretch approved,
                boolean pinned);
    }

    public record Fact(String label, String value) {}

    @GET
    public TemplateInstance list(@RestQuery @DefaultValue("") String q) {
        return Templates.hosts(store.search(q), q);
    }

    @GET
    @Path("{id}")
    public TemplateInstance show(@RestPath String id, @RestQuery("revision") @Min(1) @Nullable Integer revision) {
        StoredHost stored = store.get(id, revision);
        Host host = stored.host();
        return Templates.host(
                stored,
                host,
                facts(host.asPanel()),
                Replacement.gapsOf(Side.of(host)),
                decisions.approvedFor(PanelOrHost.of(stored)),
                revision != null);
    }

    @GET
    @Path("{id}/substitutes")
    public TemplateInstance panels(@RestPath String id, @BeanParam SubstituteParameters parameters) {
        return substitutes.of(PanelOrHost.of(store.get(id)), parameters).page();
    }

    private static List<Fact> facts(Panel offered) {
        return Stream.of(
                        Arrays.stream(HostFact.values())
                                .map(fact -> new Fact(
                                        fact.label(), offered.spec(fact.spec()).describe())),
                        offered.rails().stream().map(rail -> new Fact("Rail " + rail.name(), rail.describe())),
                        offered.powerSequence().stream()
                                .map(step -> new Fact(
                                        step.meaning() == null
                                                ? step.label()
                                                : step.meaning().label(),
                                        step.limits().describe())))
                .flatMap(facts -> facts)
                .filter(fact -> !fact.value().isEmpty())
                .toList();
    }
}
