package org.panelbase.datasheet.pdf;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.datasheet.layout.Unreadable;
import org.panelbase.text.BadInput;

/** Opens a PDF within the limits, and turns each way that it can fail into a message. */
public final class PdfFile {
    private static final int HEADER_WITHIN = 1024;

    interface Work<T> {
        T on(PDDocument document) throws IOException;
    }

    private PdfFile() {}

    public static boolean isPdf(byte[] file) {
        return new String(file, 0, Math.min(file.length, HEADER_WITHIN), StandardCharsets.ISO_8859_1).contains("%PDF-");
    }

    public static int pageCount(byte[] file, Deadline deadline) {
        return open(file, deadline, false, PDDocument::getNumberOfPages);
    }

    static <T> T open(byte[] file, Deadline deadline, boolean drawsImages, Work<T> work) {
        try (PDDocument document = new GuardedParser(file, deadline, drawsImages).parse()) {
            Limits.checkPages(document.getNumberOfPages());
            return work.on(document);
        } catch (InvalidPasswordException locked) {
            throw new Unreadable(
                    Unreadable.Cause.PASSWORD, "The PDF needs a password. Save a copy without one, and send that.");
        } catch (Unreadable | BadInput refusal) {
            throw refusal;
        } catch (OutOfMemoryError pastEveryGuard) {
            // All that the document held is garbage by now, so the app can go on.
            throw Limits.exceeded("The PDF needs more memory than one file may have.");
        } catch (IOException | RuntimeException | StackOverflowError damage) {
            // PDFBox reports a broken structure by unchecked exceptions too, and a circular one by recursion.
            throw new Unreadable(
                    Unreadable.Cause.DAMAGED,
                    "The PDF is damaged or cut short. Download it again, or print it to a new PDF.");
        }
    }
}
