package org.panelbase.app.removal;

import java.util.ArrayList;
import java.util.List;
import org.panelbase.app.catalog.changes.ChangeFeed;
import org.panelbase.platform.json.Json;
import org.panelbase.testing.Api;

/** A client that follows the feed of changes, from its beginning. */
final class Feed {
    private String cursor = "";

    /** Reads on to the end, and returns the panel's changes as "1" or "2 deleted". */
    List<String> itemsOf(String id) {
        var items = new ArrayList<String>();
        ChangeFeed.Changes changes;
        do {
            changes = Json.readStored(
                    Api.anonymous()
                            .get("/changes?size=1000&after=" + cursor)
                            .then()
                            .statusCode(200)
                            .extract()
                            .asString(),
                    ChangeFeed.Changes.class);
            changes.items().stream()
                    .filter(item -> item.id().equals(id))
                    .forEach(item -> items.add(item.revision() + (item.deleted() ? " deleted" : "")));
            cursor = changes.next();
        } while (!changes.items().isEmpty());
        return items;
    }
}
