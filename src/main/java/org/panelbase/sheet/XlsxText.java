package org.panelbase.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The text of an XLSX cell, as the file holds it. */
final class XlsxText {
    /** How XML's forbidden characters are written in a cell: ST_Xstring, ECMA-376 part 1, 22.9.2.19. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private static final Pattern NEEDS_ESCAPE =
            Pattern.compile("_(?=x\\p{XDigit}{4})|[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

    private XlsxText() {}

    /** The text of a shared or an inline string: its runs, without the reading aids of Japanese. */
    static String read(Xml xml) {
        var text = new StringBuilder();
        xml.inside(name -> {
            switch (name) {
                case "t" -> SheetLimits.checkRowLength(text.append(xml.text()).length());
                case "rPh" -> xml.skip();
                default -> {}
            }
        });
        return unescape(text.toString());
    }

    static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        match -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    static String escape(String text) {
        return NEEDS_ESCAPE
                .matcher(text)
                .replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)));
    }
}
