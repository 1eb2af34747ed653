package org.panelbase.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.panelbase.text.ConcurrencyLimit;
import org.panelbase.text.TextDecoder;

/** Tells the formats of workbooks by their content, and reads them a few at a time. */
final class Workbooks {
    private static final int SAMPLE_BYTES = 1 << 16;
    private static final String ZIP = "PK\3\4";
    private static final Pattern MARKUP = Pattern.compile("\\s*+<");
    private static final Pattern EXCEL_2003 = Pattern.compile("<(?:\\w{1,20}:)?Workbook\\s");
    private static final Pattern FLAT_ODS = Pattern.compile("<office:document\\s");
    private static final Pattern HTML = Pattern.compile("(?i)<(?:!doctype html|html|head|meta|body|style|table)[\\s>]");

    /** A workbook's shared texts stay in memory while it is read. */
    private static final ConcurrencyLimit AT_ONCE = new ConcurrencyLimit(
            2, 32, Duration.ofMinutes(1), "Too many workbooks are being read. Try again in a minute.");

    private Workbooks() {}

    /** Returns false, having read nothing, if the file can only be delimited text. */
    static boolean read(SheetSource source, WorksheetVisitor visitor) throws IOException {
        Optional<Function<byte[], Grid.Source>> format = formatOf(start(source, SAMPLE_BYTES));
        if (format.isEmpty()) {
            return false;
        }
        try (ConcurrencyLimit.Turn ignored = AT_ONCE.awaitTurn()) {
            byte[] file = start(source, SheetLimits.BYTES + 1);
            SheetLimits.checkSize(file.length);
            GridRows.read(format.get().apply(file), visitor);
        }
        return true;
    }

    private static byte[] start(SheetSource source, int length) throws IOException {
        try (InputStream stream = source.open()) {
            return stream.readNBytes(length);
        }
    }

    private static Optional<Function<byte[], Grid.Source>> formatOf(byte[] start) {
        String signature = new String(start, ISO_8859_1);
        if (signature.startsWith(ZIP)) {
            return Optional.of(file -> zipped(new WorkbookZip(file)));
        }
        if (OtherFiles.isCompoundFile(signature)) {
            return Optional.of(file -> {
                throw OtherFiles.compoundFile(file);
            });
        }
        OtherFiles.refuseBySignature(signature);
        String text = TextDecoder.decode(start);
        if (!MARKUP.matcher(text).lookingAt()) {
            return Optional.empty();
        }
        if (EXCEL_2003.matcher(text).find()) {
            return Optional.of(Excel2003Workbook::of);
        }
        if (FLAT_ODS.matcher(text).find()) {
            return Optional.of(OdsWorkbook::flat);
        }
        if (HTML.matcher(text).find()) {
            return Optional.of(HtmlWorkbook::of);
        }
        if (text.stripLeading().startsWith("<?xml")) {
            throw OtherFiles.named("an XML file of another kind");
        }
        return Optional.empty();
    }

    private static Grid.Source zipped(WorkbookZip zip) {
        OtherFiles.zipped(zip).ifPresent(refusal -> {
            throw refusal;
        });
        if (!XlsxWorkbook.isIn(zip) && !OdsWorkbook.isIn(zip)) {
            throw OtherFiles.plainZip();
        }
        zip.checkUnpackedSize();
        return XlsxWorkbook.isIn(zip) ? new XlsxWorkbook(zip) : OdsWorkbook.zipped(zip);
    }
}
