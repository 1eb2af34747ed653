package org.panelbase.app.finder;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;
import org.panelbase.platform.http.PageResponses;

@Path("/search")
@Produces(MediaType.TEXT_HTML)
public class FinderPage {
    private static final int LISTED_OF_A_KIND = 10;
    private static final int MAX_SUGGESTIONS = 12;

    /** It is full if there may be more of its kind. */
    public record Section(HitKind kind, List<SearchHit> hits, boolean full) {
        /** Each once, for above the hits. */
        public List<String> notes() {
            return hits.stream()
                    .map(SearchHit::note)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
        }
    }

    private final Finder finder;

    FinderPage(Finder finder) {
        this.finder = finder;
    }

    @CheckedTemplate(basePath = "finder")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance results(String text, List<Section> sections);

        static native TemplateInstance suggestions(List<SearchHit> hits);
    }

    /** The kind with the closest match comes first. */
    @GET
    public Response show(@BeanParam FinderParameters asked) {
        SearchHits found = finder.find(asked.text(), asked.kinds(), LISTED_OF_A_KIND);
        if (found.sure()) {
            return PageResponses.seeOther(found.items().get(0).page());
        }
        List<Section> sections = found.items().stream()
                .map(SearchHit::kind)
                .distinct()
                .map(kind -> {
                    List<SearchHit> hits = found.items().stream()
                            .filter(hit -> hit.kind() == kind)
                            .toList();
                    return new Section(kind, hits, hits.size() == LISTED_OF_A_KIND);
                })
                .toList();
        return PageResponses.ok(Templates.results(asked.text(), sections));
    }

    /** The options under a field with {@code data-suggests}. */
    @GET
    @Path("suggestions")
    public TemplateInstance suggestions(@BeanParam FinderParameters asked) {
        return Templates.suggestions(finder.find(
                        asked.text(),
                        asked.kinds(),
                        MAX_SUGGESTIONS / asked.kinds().size())
                .items());
    }
}
