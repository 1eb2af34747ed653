package org.panelbase.app.lookalikes;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.panel.PanelNames;
import org.panelbase.platform.database.SqlClause;
import org.panelbase.platform.http.Paging;

/** Selects one page of look-alikes and one row more. Each source stops after the rows that the page can need. */
record LookalikeSql(Original original, BigDecimal inches, LookalikeParameters parameters) {
    private static final String ORDER = " order by pixels desc, refresh desc, gamut_area desc";
    private static final String LIBRARY_PIXELS = "coalesce(across::bigint * down, 0)";

    /** The columns are the origin's name and the id. */
    SqlClause select() {
        Paging paging = parameters.paging();
        List<SqlClause> sources = Arrays.stream(Origin.values())
                .filter(parameters::includes)
                .map(origin -> (origin == Origin.CATALOGUE ? panels() : models())
                        .within(
                                "(select '" + origin.name() + "' origin, ",
                                ORDER + ", id limit " + (paging.offset() + paging.size() + 1) + ")"))
                .toList();
        return SqlClause.joined(sources, " union all ")
                .within(
                        "select origin, id from (",
                        ") alike" + ORDER + ", origin, id limit " + (paging.size() + 1) + " offset " + paging.offset());
    }

    private SqlClause panels() {
        SqlClause notItself = original.stored() != null
                ? SqlClause.of("id <> ?", original.id())
                : SqlClause.of(
                        "not exists (select from panel_library_model where panel_id = id and model_key = any (?))",
                        ownModels());
        return SqlClause.all(List.of(
                        SqlClause.of("inches = ? and interface = ?", inches.floatValue(), interfaceType()),
                        resolution("pixels"),
                        notItself))
                .within("id, pixels, refresh, gamut_area from panel_look where ", "");
    }

    /** A model that has a record is listed as that record. */
    private SqlClause models() {
        return SqlClause.all(List.of(
                        SqlClause.of("dumps is not null and inches = ?", inches.floatValue()),
                        interfaceType().isEmpty()
                                ? SqlClause.of("interface is null")
                                : SqlClause.of("interface = ?", interfaceType()),
                        resolution(LIBRARY_PIXELS),
                        SqlClause.of("model_key <> all (?)", ownModels()),
                        notOwnProduct(),
                        SqlClause.of("not exists (select from panel_library_model where model_key = l.model_key)")))
                .within(
                        "id, " + LIBRARY_PIXELS + " pixels, coalesce(refresh, 0) refresh,"
                                + " coalesce(gamut_area, 0) gamut_area from edid_listing l where ",
                        "");
    }

    /** A dump with the original's product ID and no whole name is most likely one of its own. */
    private SqlClause notOwnProduct() {
        EdidIdentity identity = original.identity();
        return identity == null
                ? SqlClause.of("true")
                : SqlClause.of(
                        "(whole_name or model_key not like ?)", "%" + PanelNames.searchKey(identity.productId()));
    }

    private SqlClause resolution(String pixels) {
        return parameters.sameResolution()
                ? SqlClause.of(pixels + " = ?", original.figures().pixelCount())
                : SqlClause.of("true");
    }

    private String interfaceType() {
        return parameters.unstatedInterface()
                ? ""
                : Objects.toString(original.figures().interfaceType(), "");
    }

    private Set<String> ownModels() {
        return LookIndex.modelKeys(original.panel(), original.identity());
    }
}
