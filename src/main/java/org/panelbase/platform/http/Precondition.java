package org.panelbase.platform.http;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.BadInput;

/** What a writer believes the current revision to be. A write on a false belief would undo someone else's. */
public sealed interface Precondition {
    /** The panel must not exist, or be deleted. */
    Precondition NEW = new Absent();

    /** The panel must exist, at whatever revision. */
    Precondition ANY = new Present();

    static Precondition revision(int revision) {
        return new AtOneOf(Set.of(revision));
    }

    /** Refuses the write unless it holds. The revision is null if there is no such panel. */
    void check(String id, @Nullable Integer current);

    record Absent() implements Precondition {
        @Override
        public void check(String id, @Nullable Integer current) {
            if (current != null) {
                throw new BadInput(
                        BadInput.Reason.UNCONDITIONAL,
                        id + " exists already, at revision " + current + ". An update must name the revision that it"
                                + " is based on (over REST, with the ETag in an If-Match header).");
            }
        }
    }

    record Present() implements Precondition {
        @Override
        public void check(String id, @Nullable Integer current) {
            if (current == null) {
                throw new BadInput(BadInput.Reason.STALE, id + " does not exist, or has been deleted.");
            }
        }
    }

    /** Refuses a write over a revision that an If-None-Match header names, and else asks the other precondition. */
    record AtNoneOf(String ifNoneMatch, Precondition other) implements Precondition {
        @Override
        public void check(String id, @Nullable Integer current) {
            if (current != null && ETags.matches(ifNoneMatch, current)) {
                throw new BadInput(
                        BadInput.Reason.STALE,
                        id + " exists already, at revision " + current + ", which If-None-Match rules out.");
            }
            other.check(id, current);
        }
    }

    record AtOneOf(Set<Integer> revisions) implements Precondition {
        @Override
        public void check(String id, @Nullable Integer current) {
            ANY.check(id, current);
            if (!revisions.contains(current)) {
                throw new BadInput(
                        BadInput.Reason.STALE,
                        id + " has been changed meanwhile, and is now at revision " + current + ".");
            }
        }
    }
}
