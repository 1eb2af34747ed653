package org.panelbase.app.review;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.catalog.documents.DocumentStore;
import org.panelbase.app.editor.ChangedRows;
import org.panelbase.app.editor.EditorView;
import org.panelbase.app.editor.EntryMerge;
import org.panelbase.app.editor.Submission;
import org.panelbase.datasheet.DatasheetReader;
import org.panelbase.datasheet.draft.DraftFinding;
import org.panelbase.platform.http.PageResponses;
import org.panelbase.platform.http.Problem;

/** Renders a review: the form beside the original. */
@Singleton
final class ReviewViews {
    private final DocumentStore documents;
    private final PanelStore store;
    private final DatasheetReader reader;
    private final AskedVerdict asked;

    ReviewViews(DocumentStore documents, PanelStore store, DatasheetReader reader, AskedVerdict asked) {
        this.asked = asked;
        this.documents = documents;
        this.store = store;
        this.reader = reader;
    }

    @CheckedTemplate(basePath = "review")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance review(
                QueuedDraft draft, EditorView editor, OriginalView source, ReviewNotices notices, ChangedRows basis);
    }

    Response opened(Review review, @Nullable StoredPanel justSaved) {
        return show(review, review.changedRows(), null, null, justSaved);
    }

    Response checked(Review review, ChangedRows basis, @Nullable Problem problem) {
        return show(review, basis, problem, null, null);
    }

    /** Nothing is kept yet. The form now starts from the other's entries, so sending it again keeps both sets. */
    Response merged(Review mine, EntryMerge merge, ChangedRows theirs) {
        Submission held = mine.submission().heldBack(merge.entries());
        return show(
                new Review(mine.draft(), mine.reading(), held, mine.formWith(held.entries())),
                theirs,
                null,
                merge,
                null);
    }

    private Response show(
            Review review,
            ChangedRows basis,
            @Nullable Problem problem,
            @Nullable EntryMerge merge,
            @Nullable StoredPanel justSaved) {
        QueuedDraft draft = review.draft();
        var marks = new ReadingMarks(review.reading(), review.form().rows(), draft.state() == DraftState.MANUAL);
        EditorView editor = review.submission()
                .editor(
                        review.path() + asked.query(),
                        review.form(),
                        merge == null ? marks.byPath() : merge.over(marks.byPath()),
                        problem);
        OriginalView source = draft.document().pdf()
                ? OriginalView.ofPages(draft.pages(), marks.places())
                : OriginalView.ofLines(documents.lines(draft.document()));
        StoredPanel existing = review.form()
                .soFar()
                .map(store::underStoredName)
                .flatMap(panel -> store.find(panel.id()))
                .orElse(null);
        var notices = new ReviewNotices(
                marks.remarks(), !reader.readsPictures() && hasUnreadPages(review), existing, merge, justSaved);
        TemplateInstance page = Templates.review(draft, editor, source, notices, basis);
        return merge == null
                ? review.submission().answer(editor, page)
                : PageResponses.respond(Problem.SAVED_BY_ANOTHER, page);
    }

    private static boolean hasUnreadPages(Review review) {
        return review.draft().document().pdf()
                && (review.draft().state() == DraftState.MANUAL
                        || review.reading().findings().stream()
                                .anyMatch(finding -> finding.code() == DraftFinding.Code.PAGES_UNREAD));
    }
}
