package org.panelbase.sheet;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.panelbase.text.BadInput;

/** Names the files that people send for a table but that are not read, each with what to do instead. */
final class OtherFiles {
    private static final String SAVE_AS = " Save it as .xlsx or as CSV.";
    private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";
    private static final Pattern WEB_ARCHIVE = Pattern.compile("(?is)MIME-Version:.*multipart/related");
    private static final Map<String, String> BY_SIGNATURE = Map.of(
            "%PDF", "a PDF",
            "{\\rtf", "an RTF document",
            "\u0089PNG", "a picture",
            "\u00FF\u00D8\u00FF", "a picture",
            "\u001F\u008B", "a gzip archive",
            "7z\u00BC\u00AF", "a 7z archive",
            "Rar!\u001A", "a RAR archive");

    private OtherFiles() {}

    /** @param start the file's first bytes, one character each */
    static void refuseBySignature(String start) {
        BY_SIGNATURE.forEach((signature, kind) -> {
            if (start.startsWith(signature)) {
                throw named(kind);
            }
        });
        if (WEB_ARCHIVE.matcher(start).lookingAt()) {
            throw BadInput.invalid("This is a web archive (.mht), which is not read." + SAVE_AS);
        }
    }

    static boolean isCompoundFile(String start) {
        return start.startsWith(COMPOUND_FILE);
    }

    /** Office's old container, told apart by the names of its streams. */
    static BadInput compoundFile(byte[] file) {
        String names = new String(file, UTF_16LE);
        if (names.contains("EncryptedPackage")) {
            return withPassword();
        }
        if (names.contains("WordDocument") && !names.contains("Workbook")) {
            return named("a Word document");
        }
        return BadInput.invalid("This is a binary .xls workbook of Excel 2003 or older, which is not read." + SAVE_AS);
    }

    static Optional<BadInput> zipped(WorkbookZip zip) {
        if (zip.has("xl/workbook.bin")) {
            return Optional.of(BadInput.invalid("This is a binary .xlsb workbook, which is not read." + SAVE_AS));
        }
        if (zip.has("Index/Document.iwa") || zip.has("Index.zip")) {
            return Optional.of(BadInput.invalid(
                    "This is a file of Apple Numbers or Pages, which is not read. Export it to Excel or as CSV."));
        }
        if (zip.has("encrypted-package")) {
            return Optional.of(withPassword());
        }
        if (zip.hasFolder("word")) {
            return Optional.of(named("a Word document"));
        }
        return zip.hasFolder("ppt") ? Optional.of(named("a PowerPoint presentation")) : Optional.empty();
    }

    static BadInput plainZip() {
        return BadInput.invalid("This is a zip archive, and no XLSX workbook. Unpack it, and send the table inside.");
    }

    static BadInput withPassword() {
        return BadInput.invalid("This file has a password. Save it as .xlsx without one, or as CSV.");
    }

    static BadInput named(String kind) {
        return BadInput.invalid("This is " + kind + ", not a spreadsheet. Send the table as XLSX, ODS or CSV.");
    }
}
