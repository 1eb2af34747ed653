package org.panelbase.datasheet.ocr;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.apache.commons.io.FileUtils;
import org.panelbase.datasheet.layout.Deadline;
import org.panelbase.text.BadInput;
import org.panelbase.text.TemporaryFiles;

/** The Tesseract program. */
public final class Tesseract {
    private static final String OFF = "off";
    private static final String PICTURES = "lines.tif";
    private static final String WORDS = "words";
    private static final String LOG = "log";
    private static final int POLL_MILLIS = 50;

    /** No picture is light on dark, and trying that would double the time. */
    private static final List<String> OPTIONS =
            List.of("-l", "eng", "--dpi", "300", "-c", "tessedit_do_invert=0", "-c", "tessedit_create_tsv=1");

    // The columns of its table.
    private static final int PAGE = 1;
    private static final int CONFIDENCE = 10;
    private static final int TEXT = 11;

    private final Path program;

    /** The program cannot be run, or ends with an error. The message is for the user. */
    public static final class Failure extends RuntimeException {
        private Failure(String message) {
            super(message, null, false, false);
        }
    }

    /** @param confidence from 0 to 100 */
    record Reading(String text, double confidence) {
        static final Reading NONE = new Reading("", 0);

        boolean is(Pattern pattern) {
            return pattern.matcher(text).matches();
        }
    }

    /** Its page segmentation modes. */
    enum Mode {
        /** It finds the line's baseline and words first, and may find none. */
        LINE("7"),
        RAW_LINE("13");

        private final String number;

        Mode(String number) {
            this.number = number;
        }
    }

    private Tesseract(Path program) {
        this.program = program;
    }

    /**
     * Empty if it is turned off, or is not on the PATH.
     *
     * @param setting the program's path, {@code off}, or empty to look on the PATH
     * @throws BadInput if the setting names no program
     */
    public static Optional<Tesseract> find(String setting) {
        if (setting.isBlank()) {
            return onThePath();
        }
        if (setting.strip().equalsIgnoreCase(OFF)) {
            return Optional.empty();
        }
        Path program = Path.of(setting.strip()).toAbsolutePath();
        if (!isProgram(program)) {
            throw new BadInput(BadInput.Reason.INVALID, program + " is not a program.");
        }
        return Optional.of(new Tesseract(program));
    }

    /** Reads a picture of one line for each item, all in one run, which is killed at the deadline. */
    <T> Map<T, Reading> read(List<T> items, Function<T, BufferedImage> picture, Mode mode, Deadline deadline) {
        if (items.isEmpty()) {
            return Map.of();
        }
        try {
            Path folder = TemporaryFiles.folder("panelbase-ocr");
            try {
                write(folder.resolve(PICTURES), items, picture, deadline);
                run(folder, mode, deadline);
                return parse(Files.readAllLines(folder.resolve(WORDS + ".tsv")), items);
            } finally {
                FileUtils.deleteQuietly(folder.toFile());
            }
        } catch (IOException | NumberFormatException | IndexOutOfBoundsException failure) {
            throw new Failure(program + " gave no result that could be read.");
        }
    }

    private static <T> void write(Path file, List<T> items, Function<T, BufferedImage> picture, Deadline deadline)
            throws IOException {
        ImageWriter tiff = ImageIO.getImageWritersByFormatName("tiff").next();
        try (var bytes = new BufferedOutputStream(Files.newOutputStream(file));
                var out = new MemoryCacheImageOutputStream(bytes)) {
            tiff.setOutput(out);
            tiff.prepareWriteSequence(null);
            for (T item : items) {
                deadline.check();
                tiff.writeToSequence(new IIOImage(picture.apply(item), null, null), null);
            }
            tiff.endWriteSequence();
        } finally {
            tiff.dispose();
        }
    }

    private void run(Path folder, Mode mode, Deadline deadline) throws IOException {
        var command = new ProcessBuilder(Stream.concat(
                                Stream.of(program.toString(), PICTURES, WORDS, "--psm", mode.number), OPTIONS.stream())
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(LOG).toFile());
        command.environment().put("OMP_THREAD_LIMIT", "1");
        Process process = command.start();
        try {
            while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                deadline.check();
            }
        } catch (InterruptedException shuttingDown) {
            Thread.currentThread().interrupt();
            throw new BadInput(BadInput.Reason.BUSY, "The reading was interrupted. Try again in a moment.");
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().onExit().join();
        }
        if (process.exitValue() != 0) {
            try (Stream<String> log = Files.lines(folder.resolve(LOG), StandardCharsets.ISO_8859_1)) {
                String complaint = log.filter(line -> !line.startsWith("Page "))
                        .findFirst()
                        .orElse("");
                throw new Failure("%s ended with status %d. %s"
                        .formatted(program, process.exitValue(), complaint)
                        .strip());
            }
        }
    }

    /** The table has a row for each word, and rows without text for the blocks and lines round them. */
    private static <T> Map<T, Reading> parse(List<String> table, List<T> items) {
        return table.stream()
                .skip(1)
                .map(row -> row.split("\t", -1))
                .filter(columns -> columns.length > TEXT && !columns[TEXT].isBlank())
                .collect(Collectors.groupingBy(
                        columns -> items.get(Integer.parseInt(columns[PAGE]) - 1),
                        Collectors.collectingAndThen(Collectors.toList(), Tesseract::lineOf)));
    }

    private static Reading lineOf(List<String[]> words) {
        return new Reading(
                words.stream().map(word -> word[TEXT].strip()).collect(Collectors.joining(" ")),
                words.stream()
                        .mapToDouble(word -> Double.parseDouble(word[CONFIDENCE]))
                        .average()
                        .orElse(0));
    }

    private static Optional<Tesseract> onThePath() {
        return Arrays.stream(
                        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isBlank())
                .flatMap(folder -> Stream.of(new File(folder, "tesseract"), new File(folder, "tesseract.exe")))
                // Path.of would throw on a folder that the locale cannot spell.
                .filter(File::exists)
                .map(File::toPath)
                .filter(Tesseract::isProgram)
                .findFirst()
                .map(Tesseract::new);
    }

    private static boolean isProgram(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }
}
