package org.panelbase.datasheet.pdf;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.datasheet.layout.Pages;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.ocr.PictureReader;
import org.panelbase.datasheet.ocr.Tesseract;
import org.panelbase.datasheet.ocr.Transcript;

/** A PDF as rows, both by its ruling lines and as if it had none, and the pictures whose words can be added to them. */
public final class PdfPages {
    /** A picture on so many pages with text is a logo or a watermark. */
    private static final int MIN_REPEATS = 3;

    private static final int MIN_GLYPHS = 20;

    private final byte[] file;
    private final List<PdfPage> pages = new ArrayList<>();
    private Set<String> repeated = Set.of();
    private long characters;
    private int rows;

    private PdfPages(byte[] file) {
        this.file = file;
    }

    public static PdfPages read(byte[] file, Deadline deadline) {
        return PdfFile.open(file, deadline, false, document -> {
            var pdf = new PdfPages(file);
            var scanner = new PageScanner(deadline);
            var watermarks = new Watermarks();
            Map<String, Integer> pagesWith = new HashMap<>();
            for (PDPage page : document.getPages()) {
                int number = pdf.pages.size() + 1;
                Limits.checkPages(number);
                PageScanner.Marks marks = scanner.scan(page);
                pdf.add(new PdfPage(
                        number,
                        new PageLayout(marks, RotatedPage.displayed(page), number, watermarks),
                        marks.pictures()));
                if (marks.glyphs().size() >= MIN_GLYPHS) {
                    marks.pictures().looks().forEach(look -> pagesWith.merge(look, 1, Integer::sum));
                }
            }
            pagesWith.values().removeIf(count -> count < MIN_REPEATS);
            pdf.repeated = Set.copyOf(pagesWith.keySet());
            return pdf;
        });
    }

    public Pages ruled() {
        return pagesOf(PdfPage::ruled);
    }

    public Pages unruled() {
        return pagesOf(PdfPage::unruled);
    }

    /** The numbers of the pages whose text runs up or down. Empty if most do, since it then says nothing of them. */
    public List<Integer> sidewaysPages() {
        List<Integer> sideways = IntStream.rangeClosed(1, pages.size())
                .filter(number -> pages.get(number - 1).liesSideways())
                .boxed()
                .toList();
        return 2 * sideways.size() > pages.size() ? List.of() : sideways;
    }

    /** From the top of a page down. */
    public List<Picture> picturesOn(int page) {
        return pages.get(page - 1).pictures(repeated).stream()
                .sorted(Comparator.comparingDouble(picture -> picture.box().top()))
                .toList();
    }

    /** For a page whose text is gibberish. */
    public Picture pictureOf(int page) {
        return pages.get(page - 1).asPicture();
    }

    /** Adds a picture's words and ruling lines to its page. Different pages may be read at the same time. */
    public void read(Picture picture, boolean onlyTables, Tesseract tesseract, Deadline deadline) {
        BufferedImage image = PicturePainter.paint(file, picture, repeated, deadline);
        Transcript transcript = PictureReader.read(image, onlyTables, tesseract, deadline);
        if (!transcript.words().isEmpty()) {
            pages.get(picture.page() - 1).add(picture, transcript);
        }
    }

    private Pages pagesOf(Function<PdfPage, List<Row>> view) {
        return Pages.of(pages.stream().map(view).flatMap(List::stream).toList(), pages.size());
    }

    private void add(PdfPage page) {
        pages.add(page);
        rows += Math.max(page.ruled().size(), page.unruled().size());
        characters += page.ruled().stream().mapToInt(row -> row.text().length()).sum();
        Limits.checkText(characters, rows);
    }
}
