package org.panelbase.datasheet;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.datasheet.pdf.PagePainter;
import org.panelbase.datasheet.pdf.PdfFile;
import org.panelbase.datasheet.plain.TextFile;
import org.panelbase.text.BadInput;

/**
 * Reads datasheets, a few at a time and each for a bounded time, so that no file can stall the site. Every method
 * throws {@link Unreadable} for a file that it cannot take, and {@link BadInput} when too many are waiting.
 */
public final class DatasheetReader {
    private static final int AT_ONCE = 2;
    private static final int MOST_WAITING = 16;
    private static final Duration TIME_PER_FILE = Duration.ofSeconds(20);

    private final Semaphore turns;
    private final Duration timePerFile;

    public DatasheetReader() {
        this(AT_ONCE, TIME_PER_FILE);
    }

    DatasheetReader(int atOnce, Duration timePerFile) {
        this.turns = new Semaphore(atOnce, true);
        this.timePerFile = timePerFile;
    }

    public static boolean isPdf(byte[] file) {
        return PdfFile.isPdf(file);
    }

    /** The lines of a text file, as {@link Place#line()} counts them. */
    public static List<String> lines(byte[] file) {
        return TextFile.lines(file);
    }

    public Draft read(byte[] file) {
        return inTurn(file, deadline -> Extraction.of(file, deadline));
    }

    public int pageCount(byte[] pdf) {
        return inTurn(pdf, deadline -> PdfFile.pageCount(pdf, deadline));
    }

    /** Draws a page, counted from 1. */
    public PageImage render(byte[] pdf, int page) {
        return inTurn(pdf, deadline -> new PageImage(PagePainter.paint(pdf, page, deadline)));
    }

    private <T> T inTurn(byte[] file, Function<Deadline, T> work) {
        Limits.checkBytes(file.length);
        awaitTurn();
        try {
            return work.apply(new Deadline(timePerFile));
        } finally {
            turns.release();
        }
    }

    private void awaitTurn() {
        try {
            if (turns.getQueueLength() < MOST_WAITING
                    && turns.tryAcquire(timePerFile.toMillis(), TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
        }
        throw new BadInput(BadInput.Reason.BUSY, "Too many datasheets are being read. Try again in a moment.");
    }
}
