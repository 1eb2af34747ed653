package org.panelbase.running;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.panelbase.testing.Api;

/** Files for the background jobs. */
final class Samples {
    private Samples() {}

    static String datasheet() throws IOException {
        return Files.readString(Path.of("src/test/resources/datasheets/notebook-edp.sheet"))
                .replace(" | ", "   ");
    }

    /** One panel's EDID under many product codes. */
    static byte[] zipOfDistinctEdids(int count) throws IOException {
        byte[] edid = HexFormat.of().parseHex(Api.starter(Api.EDP_30).edid());
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (int productCode = 1; productCode <= count; productCode++) {
                int sumBefore = edid[10] + edid[11];
                edid[10] = (byte) productCode;
                edid[11] = (byte) (productCode >> 8);
                edid[127] = (byte) (edid[127] + sumBefore - edid[10] - edid[11]);
                zip.putNextEntry(new ZipEntry(productCode + ".bin"));
                zip.write(edid);
            }
        }
        return bytes.toByteArray();
    }
}
