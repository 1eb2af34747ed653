package org.panelbase.sheet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.panelbase.text.Coded;

/** The formats that tables are written in. The code is the file's extension. */
public enum SheetFormat implements Coded {
    CSV(SheetFormat.CSV_TYPE + "; charset=UTF-8"),
    XLSX(SheetFormat.XLSX_TYPE);

    public static final String CSV_TYPE = "text/csv";
    public static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final String mediaType;

    SheetFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Starts a file with its header row. The name is the worksheet's. */
    public SheetWriter open(OutputStream out, String name, List<String> header) throws IOException {
        return switch (this) {
            case CSV -> new CsvWriter(out, header);
            case XLSX -> new XlsxWriter(out, name, header);
        };
    }
}
