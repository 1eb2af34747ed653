package org.panelbase.app.catalog.documents;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.panelbase.datasheet.DatasheetReader;
import org.panelbase.datasheet.layout.Unreadable;
import org.panelbase.platform.database.Sql;
import org.panelbase.text.BadInput;

/** Keeps original files in the database, in parts, so that serving one never takes more memory than a part. */
@ApplicationScoped
public class DocumentStore {
    private static final int PART_BYTES = 1 << 20;
    private static final int MAX_NAME_LENGTH = 200;

    private final Sql sql;

    DocumentStore(Sql sql) {
        this.sql = sql;
    }

    public static String idOf(byte[] file) {
        return DigestUtils.sha256Hex(file);
    }

    public static boolean isId(String text) {
        return text.matches("[0-9a-f]{64}");
    }

    @Transactional
    public Document add(String fileName, byte[] file) {
        String id = idOf(file);
        sql.lock(id);
        return DocumentRow.document(id)
                .orElseGet(() ->
                        store(new Document(id, nameOf(fileName), DatasheetReader.isPdf(file), file.length), file));
    }

    private Document store(Document document, byte[] file) {
        new DocumentRow(document).persistAndFlush();
        for (int part = 0; part < parts(file.length); part++) {
            byte[] bytes = Arrays.copyOfRange(file, part * PART_BYTES, Math.min(file.length, (part + 1) * PART_BYTES));
            sql.update(
                    "insert into document_part (document_id, position, bytes) values (?, ?, ?)",
                    document.id(),
                    part,
                    bytes);
        }
        return document;
    }

    @Transactional
    public Document get(String id) {
        return DocumentRow.document(id).orElseThrow(() -> notFound(id));
    }

    /** By id. An id that is not stored has no entry. */
    @Transactional
    public Map<String, Document> getAll(List<String> ids) {
        List<DocumentRow> rows = DocumentRow.list("id in ?1", ids);
        return rows.stream().map(DocumentRow::toDocument).collect(Collectors.toMap(Document::id, document -> document));
    }

    /** The first by name of those whose name holds the text, in any case. */
    @Transactional
    public List<Document> named(String text, int limit) {
        List<DocumentRow> rows = DocumentRow.find("locate(lower(?1), lower(name)) > 0 order by name, id", text)
                .page(0, limit)
                .list();
        return rows.stream().map(DocumentRow::toDocument).toList();
    }

    public byte[] bytes(Document document) {
        var file = ByteBuffer.allocate(document.size());
        parts(document).forEach(file::put);
        return file.array();
    }

    public void copy(Document document, OutputStream out) throws IOException {
        for (byte[] part : parts(document)) {
            out.write(part);
        }
    }

    /** Of a document that is no PDF. */
    public List<String> lines(Document document) {
        try {
            return DatasheetReader.lines(bytes(document));
        } catch (Unreadable noText) {
            throw noText.asBadInput();
        }
    }

    /** Each part is fetched when it is reached. */
    private Iterable<byte[]> parts(Document document) {
        return () -> IntStream.range(0, parts(document.size()))
                .mapToObj(part -> sql.first(
                                "select bytes from document_part where document_id = ? and position = ?",
                                row -> row.getBytes(1),
                                document.id(),
                                part)
                        .orElseThrow(() -> notFound(document.id())))
                .iterator();
    }

    /** From now on a revision links to the document, so it stays until an admin removes it. */
    @Transactional
    public void keep(String id) {
        DocumentRow.update("kept = true where id = ?1", id);
    }

    @Transactional
    public boolean isKept(String id) {
        return DocumentRow.count("id = ?1 and kept", id) > 0;
    }

    @Transactional
    public void removeUnlessKept(String id) {
        sql.lock(id);
        DocumentRow.delete("id = ?1 and not kept", id);
    }

    public BadInput notFound(String id) {
        return BadInput.notFound(
                sql.count("removal where kind = 'ORIGINAL' and subject = ?", id) > 0
                        ? "An admin has removed this original."
                        : "This installation holds no such document. An export of panels does not carry their originals.",
                List.of());
    }

    private static int parts(int size) {
        return (size + PART_BYTES - 1) / PART_BYTES;
    }

    private static String nameOf(String fileName) {
        String name = fileName.replaceAll("(?s).*[/\\\\]", "")
                .replaceAll("\\p{C}", "")
                .strip();
        return name.isEmpty()
                ? "datasheet"
                : name.codePoints()
                        .limit(MAX_NAME_LENGTH)
                        .mapToObj(Character::toString)
                        .collect(Collectors.joining());
    }
}
