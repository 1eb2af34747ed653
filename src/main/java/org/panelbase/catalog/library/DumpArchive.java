package org.panelbase.catalog.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.BadInput;

/** The files of a zip, read in order and in constant memory. Their names are never used, and nothing is written out. */
final class DumpArchive {
    /**
     * How much a zip may hold.
     *
     * @param fileBytes a larger file is passed over, since no dump is that large
     */
    record Limits(int files, long unpackedBytes, int fileBytes) {
        static final Limits USUAL = new Limits(500_000, 4L << 30, 1 << 20);
    }

    private final ZipArchiveInputStream zip;
    private final Limits limits;
    private final byte[] overflow = new byte[1 << 16];
    private int entries;
    private long unpacked;

    DumpArchive(InputStream bytes, Limits limits) {
        this.zip = new ZipArchiveInputStream(bytes, UTF_8.name(), false, true);
        this.limits = limits;
    }

    /** The next file's bytes, none if it is too large, or null after the last. */
    byte @Nullable [] next() throws IOException {
        for (ZipArchiveEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
            if (++entries > limits.files()) {
                throw BadInput.tooLarge("The zip holds more than " + limits.files() + " files and folders. Split it.");
            }
            if (!zip.canReadEntryData(entry)) {
                throw BadInput.invalid(
                        "The zip is encrypted, or uses a rare compression. Zip the files again with the defaults.");
            }
            byte[] content = content();
            if (!entry.isDirectory()) {
                return content;
            }
        }
        return null;
    }

    long bytesRead() {
        return zip.getBytesRead();
    }

    /** Counts the bytes as they come out, since the sizes that a zip declares may be false. */
    private byte[] content() throws IOException {
        byte[] content = zip.readNBytes(limits.fileBytes() + 1);
        count(content.length);
        if (content.length <= limits.fileBytes()) {
            return content;
        }
        for (int size = zip.read(overflow); size >= 0; size = zip.read(overflow)) {
            count(size);
        }
        return new byte[0];
    }

    private void count(int size) {
        unpacked += size;
        if (unpacked > limits.unpackedBytes()) {
            throw BadInput.tooLarge(
                    "The zip unpacks to more than " + (limits.unpackedBytes() >> 20) + " MB. Split it.");
        }
    }
}
