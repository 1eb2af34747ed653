package org.panelbase.app.dumps;

import java.math.BigDecimal;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.PictureFigures;
import org.panelbase.spec.Decimals;

/**
 * A model that the EDID library knows, with the figures of its most typical dump.
 *
 * @param id of the entry that holds that dump; its page is {@code /edid/library/{id}}
 * @param model the part number. Where the EDID gives only a part of it, or none, the product ID is added
 * @param dumps how many entries the model has
 */
public record LibraryModel(
        String id,
        String manufacturer,
        String model,
        PictureFigures figures,
        @Nullable Integer year,
        int dumps) {

    /** The columns of {@code edid_listing} that {@link #read} takes. */
    static final String COLUMNS =
            "id, maker, model, inches, across, down, interface, refresh, gamut_area, srgb, year, dumps";

    static LibraryModel read(ResultSet row) throws SQLException {
        return new LibraryModel(
                row.getString("id"),
                row.getString("maker"),
                row.getString("model"),
                new PictureFigures(
                        decimal(row, "inches"),
                        row.getObject("across", Integer.class),
                        row.getObject("down", Integer.class),
                        row.getString("interface"),
                        decimal(row, "refresh"),
                        decimal(row, "gamut_area"),
                        decimal(row, "srgb")),
                row.getObject("year", Integer.class),
                row.getInt("dumps"));
    }

    public String name() {
        return manufacturer + " " + model;
    }

    private static @Nullable BigDecimal decimal(ResultSet row, String column) throws SQLException {
        Float figure = row.getObject(column, Float.class);
        return figure == null ? null : Decimals.plain(new BigDecimal(figure.toString()));
    }
}
