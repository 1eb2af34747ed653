package org.panelbase.app.lookalikes;

import jakarta.inject.Singleton;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelIndex;
import org.panelbase.app.dumps.ModelName;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelNames;
import org.panelbase.panel.PictureFigures;
import org.panelbase.platform.database.Batch;

/** Keeps what a panel is chosen and ordered by as a look-alike, and which of the library's models it stands in for. */
@Singleton
final class LookIndex implements PanelIndex {
    private record Look(Panel panel, PictureFigures figures) {}

    static @Nullable EdidIdentity identityOf(Panel panel) {
        return panel.edidBytes().map(EdidDecoder::decode).map(Edid::identity).orElse(null);
    }

    /** The keys of the library's models that have one of the panel's names, or its EDID. */
    static Set<String> modelKeys(Panel panel, @Nullable EdidIdentity identity) {
        return Stream.concat(
                        Stream.concat(Stream.of(panel.model()), panel.aliases().stream())
                                .map(PanelNames::searchKey),
                        Stream.ofNullable(identity).map(ModelName::of).map(ModelName::key))
                .collect(Collectors.toSet());
    }

    @Override
    public List<Table> tables() {
        return List.of(new Table("panel_look", "id"), new Table("panel_library_model", "panel_id"));
    }

    @Override
    public List<Batch> rowsOf(List<Panel> panels) {
        List<Look> looks = panels.stream()
                .map(panel -> new Look(panel, PictureFigures.of(panel)))
                .filter(look -> look.figures.inches() != null)
                .toList();
        Batch figures = Batch.of(
                "insert into panel_look (id, inches, interface, pixels, refresh, gamut_area)"
                        + " values (?, ?, coalesce(?, ''), ?, coalesce(?::numeric, 0), coalesce(?::numeric, 0))",
                looks,
                look -> new @Nullable Object[] {
                    look.panel.id(),
                    look.figures.inches(),
                    look.figures.interfaceType(),
                    look.figures.pixelCount(),
                    look.figures.refreshHz(),
                    look.figures.gamutArea()
                });
        // A record without an interface is in no list that the library's model is in, so it cannot stand in for it.
        Batch models = Batch.ofPairs(
                "insert into panel_library_model (panel_id, model_key) values (?, ?)",
                looks.stream()
                        .filter(look -> look.figures.interfaceType() != null)
                        .map(Look::panel)
                        .toList(),
                Panel::id,
                panel -> modelKeys(panel, identityOf(panel)));
        return List.of(figures, models);
    }
}
