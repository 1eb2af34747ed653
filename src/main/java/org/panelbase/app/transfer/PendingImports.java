package org.panelbase.app.transfer;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.UUID;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.documents.RemovalGuard;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.http.SpooledFile;
import org.panelbase.sheet.SheetSource;
import org.panelbase.text.BadInput;

/** Keeps a previewed file for a day, so that its sender can confirm it without uploading it again. */
@ApplicationScoped
@Transactional(rollbackOn = IOException.class)
class PendingImports {
    private static final int PIECE_BYTES = 1 << 20;

    private final CatalogImport importer;
    private final RemovalGuard guard;
    private final Sql sql;

    PendingImports(CatalogImport importer, RemovalGuard guard, Sql sql) {
        this.importer = importer;
        this.guard = guard;
        this.sql = sql;
    }

    /** Returns the id to confirm it by. */
    String keep(SheetSource file, String author) throws IOException {
        sql.update("delete from pending_import where created_at < now() - interval '1 day'");
        String id = UUID.randomUUID().toString();
        try (InputStream stream = file.open()) {
            int number = 0;
            for (byte[] piece = stream.readNBytes(PIECE_BYTES);
                    piece.length > 0;
                    piece = stream.readNBytes(PIECE_BYTES)) {
                sql.update(
                        "insert into pending_import (id, piece, author, content) values (?, ?, ?, ?)",
                        id,
                        number++,
                        author,
                        piece);
            }
        }
        return id;
    }

    /** Imports a kept file, once, for the user who sent it. */
    ImportReport confirm(String id, Change change) throws IOException {
        guard.beginWrite();
        List<Integer> pieces = sql.list(
                "select piece from pending_import where id = ? and author = ? and created_at >= now() - interval '1 day' order by piece for update",
                row -> row.getInt(1),
                id,
                change.author());
        if (pieces.isEmpty()) {
            throw BadInput.notFound(
                    "This file has been imported already, or its preview is over a day old or older than the removal of an original.",
                    List.of());
        }
        try (SpooledFile file = SpooledFile.of(out -> copy(id, pieces, out))) {
            sql.update("delete from pending_import where id = ?", id);
            return importer.apply(file, change);
        }
    }

    private void copy(String id, List<Integer> pieces, OutputStream out) throws IOException {
        for (int piece : pieces) {
            out.write(sql.first(
                            "select content from pending_import where id = ? and piece = ?",
                            row -> row.getBytes(1),
                            id,
                            piece)
                    .orElseThrow());
        }
    }
}
