package org.panelbase.app.review;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.panelbase.app.catalog.Saved;
import org.panelbase.platform.http.Links;
import org.panelbase.platform.http.PageResponses;

/** Where a reviewer goes once a draft is saved. */
@Singleton
final class NextDraft {
    private final DraftStore drafts;
    private final AskedVerdict asked;
    private final SecurityIdentity identity;

    NextDraft(DraftStore drafts, AskedVerdict asked, SecurityIdentity identity) {
        this.asked = asked;
        this.drafts = drafts;
        this.identity = identity;
    }

    /** To the panel or the verdict on it, or on to the easiest draft that nobody else has typed into. */
    Response after(Saved saved, boolean goesOn) {
        if (!goesOn) {
            return PageResponses.seeOther(asked.addressOf(saved.id()));
        }
        String reviewer = identity.getPrincipal().getName();
        String next = drafts.easiestFirst().stream()
                .filter(draft -> draft.state().reviewable())
                .filter(draft -> draft.editedBy() == null || reviewer.equals(draft.editedBy()))
                .findFirst()
                .map(draft -> draft.path() + "?saved=" + Links.encode(saved.id()))
                .orElse(DraftsPage.PATH);
        return PageResponses.seeOther(next);
    }
}
