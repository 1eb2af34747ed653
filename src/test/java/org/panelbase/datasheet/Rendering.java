package org.panelbase.datasheet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.panelbase.datasheet.PdfWriter.Style;

/** The forms that one datasheet may arrive in. The source is in the notation of {@link PdfWriter}. */
enum Rendering {
    RULED,
    STAMPED,
    SIDEWAYS,
    HTML,
    WITHOUT_VERTICALS,
    WITHOUT_RULES,
    MARKDOWN;

    /** Whether it shows which rows a merged cell covers. Where it does not, gaps are to be expected. */
    boolean keepsMergedCells() {
        return this != WITHOUT_VERTICALS && this != WITHOUT_RULES && this != MARKDOWN;
    }

    boolean isPdf() {
        return this != HTML && this != MARKDOWN;
    }

    byte[] of(String source) {
        return switch (this) {
            case RULED -> PdfWriter.write(source);
            case STAMPED -> PdfWriter.write(source, Style.CENTRED, Style.FRAMED, Style.WATERMARK, Style.DOUBLE_STRUCK);
            case SIDEWAYS -> PdfWriter.write(source, Style.SIDEWAYS);
            case WITHOUT_VERTICALS -> PdfWriter.write(source, Style.NO_VERTICAL_RULES, Style.CENTRED);
            case WITHOUT_RULES -> PdfWriter.write(source, Style.NO_VERTICAL_RULES, Style.NO_HORIZONTAL_RULES);
            case HTML -> text(source, Rendering::html);
            case MARKDOWN -> text(source, Rendering::markdown);
        };
    }

    private static byte[] text(String source, Function<List<List<String>>, String> tables) {
        var text = new StringBuilder();
        List<List<String>> table = new ArrayList<>();
        for (String line : (source + "\n\n").lines().toList()) {
            if (line.contains("|")) {
                table.add(PdfWriter.cellsOf(line));
                continue;
            }
            if (!table.isEmpty()) {
                text.append(tables.apply(table)).append("\n\n");
                table.clear();
            }
            text.append(line.equals("---") ? "\f" : line).append("\n\n");
        }
        return text.toString().getBytes(UTF_8);
    }

    private static String markdown(List<List<String>> rows) {
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            lines.add(row.stream()
                    .map(cell -> PdfWriter.isMerged(cell) ? "" : cell.replace(" // ", "<br>"))
                    .collect(Collectors.joining(" | ", "| ", " |")));
        }
        lines.add(1, "|---".repeat(rows.get(0).size()) + "|");
        return String.join("\n", lines);
    }

    private static String html(List<List<String>> rows) {
        var html = new StringBuilder("<table>");
        for (int row = 0; row < rows.size(); row++) {
            html.append("<tr>");
            for (int column = 0; column < rows.get(row).size(); column++) {
                String cell = rows.get(row).get(column);
                if (!PdfWriter.isMerged(cell)) {
                    html.append("<td rowspan=\"%d\" colspan=%d>%s</td>"
                            .formatted(
                                    PdfWriter.rowAfter(rows, row, column) - row,
                                    PdfWriter.columnAfter(rows, row, column) - column,
                                    cell.replace("<", "&lt;").replace(" // ", "<br/>")));
                }
            }
            html.append("</tr>");
        }
        return html + "</table>";
    }
}
