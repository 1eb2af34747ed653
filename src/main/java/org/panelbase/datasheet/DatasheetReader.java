package org.panelbase.datasheet;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.draft.Draft;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.datasheet.ocr.Tesseract;
import org.panelbase.datasheet.pdf.PagePainter;
import org.panelbase.datasheet.pdf.PdfFile;
import org.panelbase.datasheet.plain.TextFile;
import org.panelbase.text.BadInput;
import org.panelbase.text.ConcurrencyLimit;
import org.panelbase.text.TemporaryFiles;

/**
 * Reads datasheets, a few at a time and each for a bounded time, so that no file can stall the site. Every method
 * throws {@link Unreadable} for a file that it cannot take, and {@link BadInput} when too many are waiting.
 */
public final class DatasheetReader {
    private static final int AT_ONCE = 2;

    private static final Duration TIME_PER_FILE = Duration.ofSeconds(20);
    private static final String BUSY = "Too many datasheets are being read. Try again in a moment.";

    private final ConcurrencyLimit limit;

    /** A scan takes minutes, and must not hold a turn that a reviewer's page is waiting for. */
    private final ConcurrencyLimit background;

    private final Duration timePerFile;
    private final @Nullable Tesseract tesseract;

    /** Reads text only. */
    public DatasheetReader() {
        this(null);
    }

    /** Also reads pictures, if it is given the program for that. */
    public DatasheetReader(@Nullable Tesseract tesseract) {
        this(AT_ONCE, TIME_PER_FILE, tesseract);
    }

    DatasheetReader(int atOnce, Duration timePerFile) {
        this(atOnce, timePerFile, null);
    }

    DatasheetReader(int atOnce, Duration timePerFile, @Nullable Tesseract tesseract) {
        this.tesseract = tesseract;
        this.limit = new ConcurrencyLimit(atOnce, timePerFile, BUSY);
        this.background = new ConcurrencyLimit(1, timePerFile, BUSY);
        this.timePerFile = timePerFile;
    }

    public static boolean isPdf(byte[] file) {
        return PdfFile.isPdf(file);
    }

    /** The lines of a text file, as {@link Place#line()} counts them. */
    public static List<String> lines(byte[] file) {
        return TextFile.lines(file);
    }

    /** Whether tables that are pictures, and scans, are read. */
    public boolean readsPictures() {
        return tesseract != null;
    }

    /** For a job in the background, which has more time for pictures than a request has. */
    public Draft read(byte[] file, ReadingProgress progress) {
        Limits.checkBytes(file.length);
        try (var turn = background.awaitTurn()) {
            return Extraction.of(file, new Deadline(timePerFile), PictureJob.inBackground(tesseract, progress));
        }
    }

    /** Pictures that there is no time for are named in a finding. */
    public Draft read(byte[] file) {
        return inTurn(file.length, deadline -> extract(file, deadline));
    }

    /** The file waits for its turn on disk, since the memory would not hold all that may wait. */
    public Draft read(InputStream upload) throws IOException {
        Path spool = TemporaryFiles.file("panelbase-datasheet");
        try (FileChannel file = FileChannel.open(
                spool, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE)) {
            long size = file.transferFrom(Channels.newChannel(upload), 0, Limits.BYTES + 1L);
            return inTurn((int) size, deadline -> extract(contentOf(file, (int) size), deadline));
        }
    }

    public int pageCount(byte[] pdf) {
        return inTurn(pdf.length, deadline -> PdfFile.pageCount(pdf, deadline));
    }

    /** Draws a page, counted from 1. */
    public PageImage render(byte[] pdf, int page) {
        return inTurn(pdf.length, deadline -> new PageImage(PagePainter.paint(pdf, page, deadline)));
    }

    private Draft extract(byte[] file, Deadline deadline) {
        return Extraction.of(file, deadline, PictureJob.within(timePerFile, tesseract));
    }

    private static byte[] contentOf(FileChannel file, int size) {
        var content = new byte[size];
        try {
            IOUtils.readFully(Channels.newInputStream(file), content);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return content;
    }

    private <T> T inTurn(int size, Function<Deadline, T> work) {
        Limits.checkBytes(size);
        try (var turn = limit.awaitTurn()) {
            return work.apply(new Deadline(timePerFile));
        }
    }
}
