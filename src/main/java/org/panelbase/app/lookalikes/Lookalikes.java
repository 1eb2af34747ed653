package org.panelbase.app.lookalikes;

import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.app.catalog.PanelStore;
import org.panelbase.app.catalog.StoredPanel;
import org.panelbase.app.catalog.connectors.FamilyStore;
import org.panelbase.app.dumps.LibraryModels;
import org.panelbase.app.replacement.approval.Approval;
import org.panelbase.app.replacement.approval.Approvals;
import org.panelbase.app.replacement.approval.Decisions;
import org.panelbase.compat.Assessment;
import org.panelbase.compat.Side;
import org.panelbase.compat.Tradeoff;
import org.panelbase.compat.rules.Replacement;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PictureFigures;
import org.panelbase.pinout.ConnectorFamily;
import org.panelbase.platform.database.Sql;

/** Finds the look-alikes of a panel or library entry, by resolution, refresh rate and gamut, highest first. */
@Singleton
public final class Lookalikes {
    private static final int MAX_RECORDS = 5;

    public record Page(List<Lookalike> items, boolean more) {}

    private record Hit(Origin origin, String id) {}

    private final Sql sql;
    private final PanelStore store;
    private final LibraryModels models;
    private final FamilyStore families;
    private final Approvals approvals;

    Lookalikes(Sql sql, PanelStore store, LibraryModels models, FamilyStore families, Approvals approvals) {
        this.sql = sql;
        this.store = store;
        this.models = models;
        this.families = families;
        this.approvals = approvals;
    }

    /** None for an original without a size. */
    Page find(Original original, LookalikeParameters parameters) {
        BigDecimal inches = original.figures().inches();
        if (inches == null) {
            return new Page(List.of(), false);
        }
        List<Hit> hits = new LookalikeSql(original, inches, parameters)
                .select()
                .list(sql, row -> new Hit(Origin.valueOf(row.getString(1)), row.getString(2)));
        List<Hit> shown = hits.stream().limit(parameters.paging().size()).toList();
        Map<Hit, Lookalike> items = Stream.concat(
                        panels(original, idsOf(shown, Origin.CATALOGUE)),
                        models(original, idsOf(shown, Origin.LIBRARY)))
                .collect(Collectors.toMap(item -> new Hit(item.origin(), item.id()), item -> item));
        return new Page(shown.stream().map(items::get).filter(Objects::nonNull).toList(), hits.size() > shown.size());
    }

    /** The ids of a few panels that have a library entry's name or EDID, and so are not among its look-alikes. */
    List<String> recordsOf(Original entry) {
        return sql.list(
                "select distinct panel_id from panel_library_model where model_key = any (?) order by 1 limit ?",
                row -> row.getString(1),
                LookIndex.modelKeys(entry.panel(), entry.identity()),
                MAX_RECORDS);
    }

    private Stream<Lookalike> panels(Original original, List<String> ids) {
        if (ids.isEmpty()) {
            return Stream.empty();
        }
        Collection<StoredPanel> found = store.findAll(ids).values();
        if (original.stored() == null) {
            return found.stream().map(stored -> panel(original, stored, null, null));
        }
        Side system = Side.of(original.panel());
        List<ConnectorFamily> added = families.added();
        Decisions decisions = approvals.onPanels(List.of(original.id()));
        return found.stream().map(stored -> {
            Assessment assessment = Replacement.check(system, Side.of(stored.panel()), added);
            return panel(original, stored, assessment, decisions.of(original.id(), stored.id(), assessment));
        });
    }

    private static Lookalike panel(
            Original original, StoredPanel stored, @Nullable Assessment assessment, @Nullable Approval approval) {
        Panel panel = stored.panel();
        PictureFigures figures = PictureFigures.of(panel);
        return new Lookalike(
                Origin.CATALOGUE,
                stored.id(),
                panel.manufacturer(),
                panel.model(),
                figures,
                PictureTradeoffs.between(original.figures(), figures, Tradeoff.between(original.panel(), panel)),
                panel,
                assessment,
                approval);
    }

    private Stream<Lookalike> models(Original original, List<String> ids) {
        return models.withIds(ids).stream()
                .map(model -> new Lookalike(
                        Origin.LIBRARY,
                        model.id(),
                        model.manufacturer(),
                        model.model(),
                        model.figures(),
                        PictureTradeoffs.between(original.figures(), model.figures(), List.of()),
                        null,
                        null,
                        null));
    }

    private static List<String> idsOf(List<Hit> hits, Origin origin) {
        return hits.stream().filter(hit -> hit.origin == origin).map(Hit::id).toList();
    }
}
