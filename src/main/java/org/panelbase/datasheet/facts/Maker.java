package org.panelbase.datasheet.facts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.panelbase.datasheet.draft.DraftFinding;
import org.panelbase.datasheet.draft.Notes;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.table.Line;
import org.panelbase.datasheet.table.Sheet;

/** Tells who made the panel. A known maker gets one spelling, since the name is part of a panel's id. */
public final class Maker {
    private static final Map<String, Pattern> KNOWN = known();
    private static final Pattern COMPANY = Pattern.compile(
            "(\\p{Lu}[\\p{L}&.-]*(?: \\p{Lu}[\\p{L}&.-]*){0,4}?),? (?i:co\\b|corp|inc\\b|ltd|limited|gmbh)");
    private static final Pattern OF_A_CONNECTOR = Pattern.compile("connector|mating|customer|equipment");
    private static final int COVER_ROWS = 80;
    private static final Pattern COMMON_WORD = Pattern.compile("\\b(?:sharp|truly)\\b");

    private Maker() {}

    /** Empty if the sheet does not tell. */
    public static String read(Sheet sheet, Notes notes) {
        List<Row> cover = Stream.concat(
                        sheet.lines().stream().limit(COVER_ROWS).map(Line::row), sheet.running().stream())
                .filter(row -> !row.has(OF_A_CONNECTOR) || row.words().contains("supplier"))
                .toList();
        for (Row row : cover) {
            for (var maker : KNOWN.entrySet()) {
                if (row.has(maker.getValue())
                        && !COMMON_WORD.matcher(row.text()).find()) {
                    notes.read("manufacturer", row);
                    return maker.getKey();
                }
            }
        }
        for (Row row : cover) {
            Matcher company = COMPANY.matcher(row.text());
            if (company.find()) {
                notes.read("manufacturer", row, "This company is named on the cover, but may be a reseller.");
                return company.group(1);
            }
        }
        notes.report(
                DraftFinding.Code.IDENTITY_MISSING, "manufacturer", "No maker's name was found. It may be in a logo.");
        return "";
    }

    private static Map<String, Pattern> known() {
        Map<String, Pattern> makers = new LinkedHashMap<>();
        makers.put("AUO", Pattern.compile("\\bau ?optronics|\\bauo\\b"));
        makers.put("Innolux", Pattern.compile("innolux"));
        makers.put("Chi Mei", Pattern.compile("chi ?mei|\\bcmo\\b"));
        makers.put("LG Display", Pattern.compile("\\blg[ .]*(?:display|philips)"));
        makers.put("CPT", Pattern.compile("chunghwa|\\bcpt\\b"));
        makers.put("IVO", Pattern.compile("infovision|\\bivo\\b"));
        makers.put("EDT", Pattern.compile("emerging display"));
        makers.put("PVI", Pattern.compile("prime view"));
        makers.put("JDI", Pattern.compile("japan display"));
        makers.put("CSOT", Pattern.compile("china star|\\bcsot\\b"));
        makers.put("NEC", Pattern.compile("\\bnec (?:lcd|corp)|\\bnlt tech"));
        Stream.of(
                        "Hydis",
                        "BOE",
                        "Samsung",
                        "Sharp",
                        "Tianma",
                        "HannStar",
                        "Kyocera",
                        "Mitsubishi",
                        "Ortustech",
                        "Panasonic",
                        "Toshiba",
                        "Hitachi",
                        "KOE",
                        "Optrex",
                        "Giantplus",
                        "Winstar",
                        "Newhaven",
                        "Ampire",
                        "Powertip",
                        "Truly",
                        "Raystar",
                        "Riverdi",
                        "Crystalfontz",
                        "Displaytech",
                        "Densitron",
                        "HKC",
                        "Panda",
                        "Rocktech",
                        "EastRising",
                        "Hantronix",
                        "Topway",
                        "Microtips",
                        "Midas",
                        "Epson",
                        "Sanyo",
                        "Wintek",
                        "Varitronix",
                        "Starry",
                        "Evervision")
                .forEach(name -> makers.put(name, Pattern.compile("\\b" + name.toLowerCase(Locale.ROOT) + "\\b")));
        return makers;
    }
}
