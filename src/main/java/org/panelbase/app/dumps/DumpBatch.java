package org.panelbase.app.dumps;

import java.util.ArrayList;
import java.util.List;
import org.panelbase.edid.BuiltIn;
import org.panelbase.edid.Edid;
import org.panelbase.edid.paste.EdidReader;
import org.panelbase.text.BadInput;

/** The dumps of some files, sorted into those to keep and those to count. */
final class DumpBatch {
    private static final int MAX_FILES = 1000;
    private static final int MAX_BYTES = 4 << 20;

    private final boolean allDisplays;
    private final List<Edid> kept = new ArrayList<>();
    private int files;
    private long bytes;
    private int external;
    private int unusable;

    DumpBatch(boolean allDisplays) {
        this.allDisplays = allDisplays;
    }

    void add(byte[] file) {
        files++;
        bytes += file.length;
        List<Edid> dumps = dumpsIn(file);
        if (dumps.isEmpty()) {
            unusable++;
        }
        for (Edid dump : dumps) {
            if (!dump.isIntact()) {
                unusable++;
            } else if (allDisplays || BuiltIn.isLikely(dump)) {
                kept.add(dump);
            } else {
                external++;
            }
        }
    }

    boolean isFull() {
        return files >= MAX_FILES || kept.size() >= MAX_FILES || bytes >= MAX_BYTES;
    }

    List<Edid> kept() {
        return kept;
    }

    LibraryImport.Counts counts(int added) {
        return new LibraryImport.Counts(files, added, kept.size() - added, external, unusable);
    }

    private static List<Edid> dumpsIn(byte[] file) {
        try {
            return EdidReader.find(file);
        } catch (BadInput unreadable) {
            return List.of();
        }
    }
}
