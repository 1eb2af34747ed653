package org.panelbase.sheet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The number format of each style of an XLSX workbook. */
final class XlsxStyles {
    private final Map<Long, FormatCode> formats = new HashMap<>();
    private final List<FormatCode> styles = new ArrayList<>();

    void read(Xml xml) {
        xml.inside(name -> {
            switch (name) {
                case "numFmts" -> xml.each("numFmt", () -> addFormat(xml));
                case "cellXfs" -> xml.each("xf", () -> addStyle(xml));
                default -> xml.skip();
            }
        });
    }

    FormatCode format(long style) {
        return style < styles.size() ? styles.get((int) style) : FormatCode.GENERAL;
    }

    private void addFormat(Xml xml) {
        SheetLimits.check(formats.size(), SheetLimits.NUMBER_FORMATS, "number formats");
        formats.put(xml.count("numFmtId", 0), FormatCode.of(xml.attribute("formatCode")));
    }

    private void addStyle(Xml xml) {
        SheetLimits.check(styles.size(), SheetLimits.LISTED, "styles");
        SheetLimits.check(formats.size(), SheetLimits.NUMBER_FORMATS, "number formats");
        styles.add(formats.computeIfAbsent(xml.count("numFmtId", 0), id -> FormatCode.of(builtIn(id.intValue()))));
    }

    /** ECMA-376 part 1, 18.8.30, with the East Asian dates. All dates are read alike, and so are all times. */
    private static String builtIn(int id) {
        return switch (id) {
            case 2, 4, 39, 40 -> "0.00";
            case 9 -> "0%";
            case 10 -> "0.00%";
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58 -> "yyyy-mm-dd";
            case 18, 19, 20, 21, 32, 33, 34, 35, 45, 46, 47, 55, 56 -> "h:mm";
            default -> "General";
        };
    }
}
