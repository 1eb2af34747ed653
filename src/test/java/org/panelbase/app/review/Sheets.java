package org.panelbase.app.review;

import org.panelbase.datasheet.PdfWriter;
import org.panelbase.datasheet.SampleDatasheet;
import org.panelbase.panel.PanelNames;
import org.panelbase.testing.Api;
import org.panelbase.testing.Drafts;

/** Made-up datasheets with a known number of things to check. */
public final class Sheets {
    /** The reader doubts a maker that it does not know. */
    static final String MAKER = "Innolux";

    private Sheets() {}

    public static String newModel() {
        return "EX133FHD-" + Api.uniqueModel().substring(0, 6);
    }

    static String panelId(String model) {
        return PanelNames.id(MAKER, model);
    }

    /** Nothing in it is in doubt. It has no EDID. */
    static String clean(String model) {
        String source =
                SampleDatasheet.source().replace(SampleDatasheet.MODEL, model).replace(SampleDatasheet.MAKER, MAKER);
        return source.substring(0, source.indexOf("---\n11. EDID"));
    }

    public static byte[] cleanPdf(String model) {
        return PdfWriter.write(clean(model));
    }

    static byte[] withTwoWeights(String model) {
        return PdfWriter.write(
                clean(model).replace("Color depth | 6 bit |", "Color depth | 6 bit |\nWeight | 290 | g"));
    }

    /** Returns the id of its draft, once that is read. */
    static String read(String name, byte[] file) {
        String id = Drafts.upload(Api.admin(), name, file);
        Drafts.awaitReading(Api::admin, id);
        return id;
    }
}
