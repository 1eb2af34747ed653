package org.panelbase.app.catalog.documents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.panelbase.platform.database.Sql;

/**
 * Keeps writes of panels and host profiles from undoing a removal, whether they run beside it or come later. A
 * transaction takes its turn here before any other lock on a record or a document, so that none can deadlock.
 */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class RemovalGuard {
    private static final String LOCK = "removals";

    private final Sql sql;

    RemovalGuard(Sql sql) {
        this.sql = sql;
    }

    /** Waits for a removal that is under way, and holds off the next until this transaction ends. */
    public void beginWrite() {
        sql.lockShared(LOCK);
    }

    /** Waits for the writes that are under way, and holds off all others until this transaction ends. */
    public void beginRemoval() {
        sql.lock(LOCK);
    }

    /** Takes the quotes of removed originals out of stored JSON. A file that was uploaded and saved again is not one. */
    public UnaryOperator<String> quoteFilter() {
        Set<String> removed = Set.copyOf(sql.list(
                "select subject from removal where kind = 'ORIGINAL'"
                        + " and not exists (select 1 from document d where d.id = subject and d.kept)",
                row -> row.getString(1)));
        return json -> Quotes.without(removed, json);
    }
}
