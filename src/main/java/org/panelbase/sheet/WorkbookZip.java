package org.panelbase.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** The parts of an XLSX or ODS file. It is all in memory, so there is nothing to close but each part's inflater. */
final class WorkbookZip {
    private static final byte[] DIRECTORY_ENTRY = {'P', 'K', 1, 2};

    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();

    WorkbookZip(byte[] file) {
        SheetLimits.check(directoryEntries(file), SheetLimits.PARTS, "zipped parts");
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(file))
                    .get();
        } catch (IOException e) {
            throw SheetLimits.damaged();
        }
        Collections.list(zip.getEntries()).forEach(part -> parts.put(key(part.getName()), part));
    }

    /** Counted in the bytes, since the library would first make an object of each. */
    private static long directoryEntries(byte[] file) {
        int length = DIRECTORY_ENTRY.length;
        return IntStream.rangeClosed(0, file.length - length)
                .filter(at -> file[at] == 'P' && Arrays.equals(file, at, at + length, DIRECTORY_ENTRY, 0, length))
                .count();
    }

    /** Some writers use backslashes, and the names in a package ignore letter case. */
    static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    boolean has(String name) {
        return parts.containsKey(key(name));
    }

    boolean hasFolder(String name) {
        return parts.keySet().stream().anyMatch(part -> part.startsWith(name + "/"));
    }

    /** Counts the bytes, since the sizes that an archive declares may be false. */
    void checkUnpackedSize() {
        byte[] buffer = new byte[1 << 16];
        long unpacked = 0;
        for (ZipArchiveEntry part : parts.values()) {
            try (InputStream stream = zip.getInputStream(part)) {
                for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
                    unpacked += read;
                    SheetLimits.checkSize(unpacked);
                }
            } catch (IOException e) {
                throw SheetLimits.damaged();
            }
        }
    }

    /** Hands over a part that must be there. */
    void read(String name, Consumer<Xml> reader) {
        ZipArchiveEntry part = parts.get(key(name));
        if (part == null) {
            throw SheetLimits.damaged();
        }
        try (InputStream stream = zip.getInputStream(part)) {
            reader.accept(new Xml(stream));
        } catch (IOException e) {
            throw SheetLimits.damaged();
        }
    }
}
