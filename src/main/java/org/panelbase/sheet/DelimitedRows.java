package org.panelbase.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.panelbase.text.BadInput;
import org.panelbase.text.MarkdownTable;
import org.panelbase.text.Marks;
import org.panelbase.text.TextDecoder;

/** Rows of a text file, whose separator is found by trying each on its start. */
final class DelimitedRows {
    /** Least likely inside a cell first, since that order settles a tie. */
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');

    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=([\t;,|])");

    /** How exports keep a spreadsheet from dropping leading zeros. */
    private static final Pattern QUOTING_FORMULA = Pattern.compile("^=\"([^\"]*+)\"$");

    private static final int SAMPLE_LENGTH = 1 << 16;

    /** How the start of the file reads with one separator. */
    private record Trial(char separator, Optional<SheetRow> header, long splitRows) {
        long headerWidth() {
            return header.map(SheetRow::filledCells).orElse(0L);
        }
    }

    private DelimitedRows() {}

    static void read(SheetSource source, Predicate<SheetRow> isHeader, WorksheetVisitor visitor) throws IOException {
        Charset charset;
        try (InputStream stream = source.open()) {
            charset = TextDecoder.charsetOf(stream, "");
        }
        String sample = sample(source, charset);
        Matcher declared = DECLARED_SEPARATOR.matcher(sample);
        boolean isDeclared = declared.lookingAt();
        Trial best = (isDeclared ? List.of(declared.group(1).charAt(0)) : SEPARATORS)
                .stream()
                        .map(separator -> trial(sample, separator, isHeader))
                        .max(Comparator.comparingLong(Trial::headerWidth).thenComparingLong(Trial::splitRows))
                        .orElseThrow();
        visitor.separatedBy(best.separator());
        var consumer = new WorksheetRows(visitor, "", false);
        int firstLine = isDeclared ? 2 : 1;
        boolean isMarkdown = best.separator() == '|' && sample.lines().anyMatch(MarkdownTable::isRule);
        UnaryOperator<String> textOf = isMarkdown ? Marks::offMarkdown : DelimitedRows::plainText;
        try (InputStream stream = source.open()) {
            parse(TextDecoder.reader(stream, charset), format(best.separator()).get(), textOf, row -> {
                if (row.line() >= firstLine) {
                    consumer.accept(row);
                }
            });
        }
    }

    private static String sample(SheetSource source, Charset charset) throws IOException {
        var start = CharBuffer.allocate(SAMPLE_LENGTH);
        try (InputStream stream = source.open()) {
            Reader reader = TextDecoder.reader(stream, charset);
            int read = 0;
            while (read >= 0 && start.hasRemaining()) {
                read = reader.read(start);
            }
        } catch (CharacterCodingException e) {
            throw mixedEncodings(1);
        }
        String sample = start.flip().toString();
        if (sample.indexOf('\0') >= 0) {
            throw BadInput.invalid("This file holds NUL characters, so it is no text. Send CSV or XLSX.");
        }
        return sample;
    }

    private static Trial trial(String sample, char separator, Predicate<SheetRow> isHeader) {
        var rows = new ArrayList<SheetRow>();
        // The sample may end inside a quoted cell.
        parse(
                new StringReader(sample),
                format(separator).setLenientEof(true).get(),
                DelimitedRows::plainText,
                rows::add);
        return new Trial(
                separator,
                rows.stream().limit(SheetReader.HEADER_WITHIN).filter(isHeader).findFirst(),
                rows.stream()
                        .filter(row -> row.cells().size() > 1 && !row.startsLikeComment())
                        .count());
    }

    private static CSVFormat.Builder format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true);
    }

    private static void parse(
            Reader text, CSVFormat format, UnaryOperator<String> textOf, Consumer<SheetRow> consumer) {
        var bounded = new BoundedRecords(text, format.getDelimiterString().charAt(0));
        CSVParser parser = open(bounded, format);
        Iterator<CSVRecord> records = parser.iterator();
        int line = 1;
        while (hasNext(records, line)) {
            var row = new SheetRow(line, records.next().stream().map(textOf).toList(), Set.of());
            if (!row.isEmptyOrRule()) {
                consumer.accept(row);
            }
            line = (int) parser.getCurrentLineNumber() + 1;
            bounded.startRecord(line);
        }
    }

    private static String plainText(String cell) {
        return cell.startsWith("=") ? QUOTING_FORMULA.matcher(cell).replaceFirst("$1") : FormulaEscaping.restore(cell);
    }

    private static CSVParser open(Reader text, CSVFormat format) {
        try {
            return format.parse(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean hasNext(Iterator<CSVRecord> records, int line) {
        try {
            return records.hasNext();
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CharacterCodingException) {
                throw mixedEncodings(line);
            }
            if (e.getCause() instanceof CSVException) {
                throw BadInput.invalid("Line " + line + " opens a quotation mark that is never closed.");
            }
            throw e;
        }
    }

    private static BadInput mixedEncodings(int line) {
        return BadInput.invalid(
                "The file changes its character encoding at or after line " + line + ". Save it as UTF-8.");
    }
}
