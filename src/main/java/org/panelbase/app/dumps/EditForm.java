package org.panelbase.app.dumps;

import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.RestForm;

/**
 * What each form of the edit page carries: the source and the edits so far. Nothing is stored between two requests.
 *
 * @param hex the dump, or empty for a panel's own or built EDID
 * @param built whether to build one even if the panel has its own
 * @param timing the first mode of a built EDID, in place of the timing table's
 */
public record EditForm(
        @RestForm String hex,
        @RestForm String panel,
        @RestForm("built") boolean built,
        @RestForm String timing,
        @RestForm List<String> edit) {
    /** A field that is empty or was not sent arrives as null. */
    public EditForm {
        hex = Objects.requireNonNullElse(hex, "");
        panel = Objects.requireNonNullElse(panel, "");
        timing = Objects.requireNonNullElse(timing, "");
    }

    boolean hasSource() {
        return !hex.isBlank() || !panel.isBlank();
    }

    EditForm withHex(String dump) {
        return new EditForm(dump, panel, built, timing, edit);
    }

    EditForm withEdits(List<String> edits) {
        return new EditForm(hex, panel, built, timing, edits);
    }
}
