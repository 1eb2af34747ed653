package org.panelbase.app.review;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.panelbase.app.catalog.documents.DocumentStore;
import org.panelbase.app.review.TakenFile.FileOutcome;
import org.panelbase.datasheet.DatasheetReader;
import org.panelbase.datasheet.layout.Limits;
import org.panelbase.platform.zip.ZipLimits;
import org.panelbase.platform.zip.ZippedFiles;
import org.panelbase.text.BadInput;
import org.panelbase.text.ConcurrencyLimit;

/** Takes in files, folders and zips of datasheets. Each file is stored by itself, so a bad one loses no other. */
@Singleton
final class Intake {
    static final int MAX_UPLOAD_MEGABYTES = 2048;
    static final ZipLimits ZIP_LIMITS = new ZipLimits(10_000, 32, 4L << 30, Limits.BYTES);

    private static final int START_BYTES = 1024;

    /** A file passes through the heap whole, so one is in it at a time, however many uploads run. */
    private final ConcurrencyLimit memory =
            new ConcurrencyLimit(1, Duration.ofSeconds(30), "Too many uploads are running. Send this file again.");

    private final DraftStore drafts;
    private final DocumentStore documents;

    Intake(DraftStore drafts, DocumentStore documents) {
        this.drafts = drafts;
        this.documents = documents;
    }

    /** With {@code again}, a file that has a draft or a saved panel is read again and not skipped. */
    Delivery begin(String uploader, boolean again) {
        return new Delivery(uploader, again);
    }

    /** The files of one request. */
    final class Delivery {
        private final String uploader;
        private final boolean again;
        private final List<TakenFile> taken = new ArrayList<>();
        private final Map<String, TakenFile> byContent = new HashMap<>();

        private Delivery(String uploader, boolean again) {
            this.uploader = uploader;
            this.again = again;
        }

        List<TakenFile> taken() {
            return taken;
        }

        /** A file that was chosen by itself is tried whatever its name. One from a folder has a slash in its path. */
        void addUpload(String path, Path file) throws IOException {
            try {
                byte[] start = startOf(file);
                boolean namedZip = Clutter.extensionOf(path).orElse("zip").equals("zip");
                if (namedZip && ZippedFiles.isZip(start) && !Clutter.isSystemFile(path)) {
                    addZip(path + "/", file);
                } else {
                    add(path, path.contains("/"), () -> bytesOf(file));
                }
            } catch (BadInput refusal) {
                taken.add(new TakenFile(path, FileOutcome.REFUSED, null, refusal.detail()));
            }
        }

        /** Refuses a zip as a whole before it takes any file of it, or not at all. */
        void addZip(String prefix, Path file) throws IOException {
            if (!ZippedFiles.isZip(startOf(file))) {
                throw BadInput.invalid("The upload is not a zip file. Zip the datasheets and send that.");
            }
            try (ZippedFiles zip = ZippedFiles.open(file, ZIP_LIMITS)) {
                if (zip.members().isEmpty()) {
                    throw BadInput.invalid("The zip holds no file.");
                }
                zip.members().forEach(member -> add(prefix + member.path(), true, () -> zip.read(member)));
            }
        }

        private void add(String path, boolean fromFolder, Supplier<byte[]> content) {
            if (fromFolder && Clutter.isSystemFile(path)) {
                taken.add(new TakenFile(path, FileOutcome.SKIPPED, null, "A hidden or system file."));
                return;
            }
            boolean otherType = fromFolder && Clutter.isOfAnotherType(path);
            try (var turn = memory.awaitTurn()) {
                byte[] file = content.get();
                taken.add(otherType && !isPdfAtItsStart(file) ? ofAnotherType(path) : queue(path, file));
            } catch (BadInput refusal) {
                taken.add(
                        otherType
                                ? ofAnotherType(path)
                                : new TakenFile(path, FileOutcome.REFUSED, null, refusal.detail()));
            }
        }

        private TakenFile queue(String path, byte[] file) {
            String id = DocumentStore.idOf(file);
            TakenFile first = byContent.get(id);
            if (first != null) {
                return new TakenFile(path, FileOutcome.DUPLICATE, first.draft(), "The same as " + first.name() + ".");
            }
            TakenFile result = duplicateOfStored(path, id)
                    .orElseGet(() -> new TakenFile(
                            path,
                            FileOutcome.QUEUED,
                            drafts.add(path, file, uploader).id(),
                            null));
            byContent.put(id, result);
            return result;
        }

        private Optional<TakenFile> duplicateOfStored(String path, String id) {
            QueuedDraft draft = drafts.find(id).orElse(null);
            if (draft != null) {
                if (draft.state() == DraftState.REFUSED || (again && drafts.readAgain(id))) {
                    return Optional.empty();
                }
                String why = "It has a draft already, as " + draft.document().name()
                        + (draft.edited() ? ", which a reviewer has typed into." : ".");
                return Optional.of(new TakenFile(path, FileOutcome.DUPLICATE, id, why));
            }
            if (again || !documents.isKept(id)) {
                return Optional.empty();
            }
            String panel = drafts.saved(id).map(SavedDraft::panelId).orElse("A panel");
            return Optional.of(new TakenFile(path, FileOutcome.DUPLICATE, null, panel + " was saved from it."));
        }
    }

    /** A zip that stores a PDF uncompressed has the PDF's mark near its start too. */
    private static boolean isPdfAtItsStart(byte[] file) {
        return DatasheetReader.isPdf(file) && !ZippedFiles.isZip(file);
    }

    private static TakenFile ofAnotherType(String path) {
        String why = Clutter.extensionOf(path).equals(Optional.of("zip"))
                ? "A zip is opened only if it is whole and not inside another. Send it by itself."
                : "Not a PDF, text or Markdown file.";
        return new TakenFile(path, FileOutcome.SKIPPED, null, why);
    }

    static byte[] startOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(START_BYTES);
        }
    }

    private static byte[] bytesOf(Path file) {
        try {
            if (Files.size(file) > Limits.BYTES) {
                throw BadInput.tooLarge("The file is larger than " + Limits.MEGABYTES + " MB.");
            }
            return Files.readAllBytes(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
