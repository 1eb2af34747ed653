package org.panelbase.sheet;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An XLSX workbook's list of worksheets, and what their cells share: texts, styles and the calendar. */
final class XlsxWorkbook implements Grid.Source {
    private static final String ROOT_LINKS = "_rels/.rels";

    /** @param kind the last word of the relationship's type */
    private record Link(String kind, String part) {}

    private record Sheet(String name, boolean hidden, String linkId) {}

    private final WorkbookZip zip;
    private final Map<String, Link> links;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> sharedTexts = new ArrayList<>();
    private final XlsxStyles styles = new XlsxStyles();
    private long sharedCharacters;
    private boolean datesFrom1904;
    private boolean neverCalculated;

    XlsxWorkbook(WorkbookZip zip) {
        this.zip = zip;
        String main = partOf(linksOf(ROOT_LINKS, ""), "officeDocument").orElseThrow(SheetLimits::damaged);
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        links = linksOf(folder + "_rels/" + main.substring(folder.length()) + ".rels", folder);
        zip.read(main, this::readSheetList);
        partOf(links, "styles").ifPresent(part -> zip.read(part, styles::read));
        partOf(links, "sharedStrings").ifPresent(part -> zip.read(part, this::readSharedTexts));
    }

    static boolean isIn(WorkbookZip zip) {
        return zip.has(ROOT_LINKS);
    }

    @Override
    public void scan(Grid grid) {
        var scanned = new HashSet<String>();
        for (Sheet sheet : sheets) {
            Link link = links.get(sheet.linkId());
            if (link == null || !scanned.add(WorkbookZip.key(link.part()))) {
                throw SheetLimits.damaged();
            }
            grid.startWorksheet(sheet.name());
            if (sheet.hidden()) {
                grid.hide();
            }
            zip.read(link.part(), xml -> new XlsxWorksheet(this, xml, grid).scan());
        }
    }

    String sharedText(int index) {
        if (index >= sharedTexts.size()) {
            throw SheetLimits.damaged();
        }
        return sharedTexts.get(index);
    }

    FormatCode format(long style) {
        return styles.format(style);
    }

    boolean datesFrom1904() {
        return datesFrom1904;
    }

    /** Libraries that cannot calculate store 0 for each formula, and ask for a calculation when the file is opened. */
    boolean neverCalculated() {
        return neverCalculated;
    }

    private void readSheetList(Xml xml) {
        xml.inside(name -> {
            switch (name) {
                case "workbookPr" -> datesFrom1904 |= xml.isSet("date1904");
                case "calcPr" -> neverCalculated = xml.isSet("fullCalcOnLoad");
                case "sheet" -> {
                    SheetLimits.check(sheets.size(), SheetLimits.PARTS, "worksheets");
                    boolean hidden = xml.has("state", "hidden") || xml.has("state", "veryHidden");
                    sheets.add(new Sheet(XlsxText.unescape(xml.attribute("name")), hidden, xml.attribute("id")));
                }
                default -> {}
            }
        });
    }

    private void readSharedTexts(Xml xml) {
        xml.each("si", () -> {
            String text = XlsxText.read(xml);
            sharedTexts.add(text);
            sharedCharacters += text.length();
            SheetLimits.check(sharedTexts.size(), SheetLimits.LISTED, "different texts");
            SheetLimits.check(sharedCharacters, SheetLimits.KEPT_CHARACTERS, "characters");
        });
    }

    private Map<String, Link> linksOf(String part, String folder) {
        var found = new HashMap<String, Link>();
        zip.read(
                part,
                xml -> xml.each("Relationship", () -> {
                    SheetLimits.check(found.size(), SheetLimits.PARTS, "zipped parts");
                    String type = xml.attribute("Type");
                    found.put(
                            xml.attribute("Id"),
                            new Link(
                                    type.substring(type.lastIndexOf('/') + 1),
                                    resolve(folder, xml.attribute("Target"))));
                }));
        return found;
    }

    private static String resolve(String folder, String target) {
        try {
            return new URI(null, null, target.startsWith("/") ? target : "/" + folder + target, null)
                    .normalize()
                    .getPath();
        } catch (URISyntaxException e) {
            throw SheetLimits.damaged();
        }
    }

    private Optional<String> partOf(Map<String, Link> among, String kind) {
        return among.values().stream()
                .filter(link -> link.kind().equals(kind) && zip.has(link.part()))
                .map(Link::part)
                .map(WorkbookZip::key)
                .findFirst();
    }
}
