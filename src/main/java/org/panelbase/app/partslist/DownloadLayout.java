package org.panelbase.app.partslist;

import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.panelbase.platform.http.Exports;
import org.panelbase.sheet.SheetFormat;
import org.panelbase.text.Coded;

/** The two shapes in which the answer to a list is downloaded. */
public enum DownloadLayout implements Coded {
    /** For a program: its first columns are the same for every list. */
    RESULTS,
    /** For the buyer: the list's own tables, with the results on their right. */
    LIST;

    Response download(AnsweredList answered, SheetFormat format, UriInfo request) {
        var texts = new ResultTexts(answered, request.getBaseUri().toString().replaceFirst("/$", ""));
        return Exports.table("parts-list", format, out -> {
            switch (this) {
                case RESULTS -> ResultSheet.write(answered, texts, format, out);
                case LIST -> OwnTableSheet.write(answered, texts, format, out);
            }
        });
    }
}
