package org.panelbase.app.removal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.panelbase.app.backup.Archives;
import org.panelbase.datasheet.PdfWriter;
import org.panelbase.datasheet.SampleDatasheet;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;
import org.panelbase.testing.Drafts;

/** A made-up datasheet with a phrase of its own: in the row of a spec and in its record of revisions. */
final class SecretSheet {
    final String phrase = "secret" + Api.uniqueModel().replaceAll("\\d", "x")
            + Api.uniqueModel().replaceAll("\\d", "y");
    final String model = "EX133FHD-" + Api.uniqueModel().substring(0, 6);
    final String panelId = PanelNames.id(SampleDatasheet.MAKER, model);
    final byte[] file = PdfWriter.write(SampleDatasheet.source()
            .replace(SampleDatasheet.MODEL, model)
            .replace("First issue", phrase)
            .replace("Inrush current | IRUSH", "Inrush current | " + phrase));
    final String id = upload();

    String upload() {
        String draft = Drafts.upload(Api.admin(), model + ".pdf", file);
        Drafts.awaitReading(Api::admin, draft);
        return draft;
    }

    /** Saves its draft as it was read, but with the phrase in a pin's quote too, which a host profile copies. */
    SecretSheet saved() {
        JsonNode panel =
                Json.parse(Api.admin().get("/drafts/{id}", id).asString()).at("/reading/panel");
        ((ObjectNode) panel.at("/connectors/0/pins/0/evidence")).put("text", phrase);
        boolean exists = Api.anonymous().get("/panels/{id}", panelId).statusCode() == 200;
        Api.admin()
                .header("If-Match", exists ? "*" : "")
                .body(Json.write(panel).getBytes(UTF_8))
                .post("/drafts/{id}/save", id)
                .then()
                .statusCode(200);
        return this;
    }

    /** The tables with the phrase or the file in any column, and the tables of a new backup with the phrase. */
    List<String> places(Sql sql) throws IOException {
        var places = new ArrayList<String>();
        for (String table : sql.list(
                "select tablename from pg_tables where schemaname = current_schema()", row -> row.getString(1))) {
            // A row as text shows its bytea columns in hex.
            String holding =
                    " t where strpos(t::text, ?) > 0 or strpos(t::text, encode(?, 'hex')) > 0 or strpos(t::text, encode(?, 'hex')) > 0";
            if (sql.count(table + holding, phrase, phrase.getBytes(UTF_8), file) > 0) {
                places.add(table);
            }
        }
        Archives.entries(Api.admin().get("/backup").asByteArray()).forEach((entry, rows) -> {
            if (rows.contains(phrase)) {
                places.add(entry);
            }
        });
        return places;
    }
}
