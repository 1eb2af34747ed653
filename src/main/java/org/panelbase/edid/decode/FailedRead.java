package org.panelbase.edid.decode;

import java.util.Optional;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.Timings;

/**
 * A base block whose end is the idle level of the bus, and not data: 0xFF from the pull-up resistors, or 0x00 from a
 * line that is held low.
 *
 * @param from the first byte that the display did not send
 * @param length of the block, or of the dump if that is shorter
 */
record FailedRead(int from, int length, int idle) {
    private static final int HEADER_END = 8;
    private static final int IDENTITY_END = 18;
    private static final int VERSION_END = 20;
    private static final int FIRST_DESCRIPTOR = 54;

    /** Fewer idle bytes than this may be data, unless they run on to the end of the dump. */
    private static final int LONG_RUN = 8;

    static Optional<FailedRead> of(byte[] dump) {
        int length = Math.min(dump.length, Edid.BLOCK_SIZE);
        boolean headed = BaseBlock.headerScore(dump, 0) == HEADER_END;
        // An open bus may pick up a few stray bytes further on.
        if (headed
                && length >= VERSION_END
                && Region.of(dump).at(HEADER_END, VERSION_END - HEADER_END).isAll(0xFF)) {
            return Optional.of(new FailedRead(HEADER_END, length, 0xFF));
        }
        int idle = length < 2 ? -1 : dump[length - 1] & 0xFF;
        if (idle != 0 && idle != 0xFF) {
            return Optional.empty();
        }
        int from = length;
        while (from > 0 && dump[from - 1] == (byte) idle) {
            from--;
        }
        if (from == HEADER_END - 1 && headed) {
            from = HEADER_END;
        }
        // No EDID has version 0x00 or 0xFF, but its unused descriptors and its checksum may well be zeros.
        boolean noVersion = from == 0
                || (from <= HEADER_END && length >= from + LONG_RUN)
                || (from <= IDENTITY_END && length >= VERSION_END);
        boolean diedLater = idle == 0xFF
                && length == Edid.BLOCK_SIZE
                && (length - from >= LONG_RUN
                        || (from <= BaseBlock.EXTENSION_COUNT
                                && Region.of(dump).from(from).isAll(idle)));
        return noVersion || diedLater ? Optional.of(new FailedRead(from, length, idle)) : Optional.empty();
    }

    /** How many bytes can be decoded: half an identity or half a timing would be an invented one. */
    int trusted() {
        if (from < IDENTITY_END) {
            return Math.min(from, HEADER_END);
        }
        return from < FIRST_DESCRIPTOR ? from : from - (from - FIRST_DESCRIPTOR) % Timings.DESCRIPTOR_SIZE;
    }

    EdidFinding finding() {
        String value = FieldText.hex(idle);
        String found = from == 0
                ? "Every byte is " + value + "."
                : "The read died after " + FieldText.count(from, "byte") + ", and the bus gave " + value
                        + " from there on" + ".";
        return EdidFinding.of(EdidCheck.FAILED_READ, from, length - from, found);
    }
}
