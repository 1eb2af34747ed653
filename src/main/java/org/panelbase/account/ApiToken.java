package org.panelbase.account;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A token as it is listed. Its secret is shown once, when it is made, and only a hash of it is stored. */
public record ApiToken(
        String id,
        String account,
        String name,
        Role role,
        Instant createdAt,
        @Nullable Instant lastUsedAt) {
    /** A token that has just been made. */
    public record Issued(String id, String name, Role role, String secret) {}
}
