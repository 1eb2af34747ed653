package org.panelbase.edid.base;

import java.util.HexFormat;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding.Cost;
import org.panelbase.edid.block.Checksums;
import org.panelbase.edid.block.Region;

/** The base block's header and checksum. Linux first repairs a header that is nearly right, and then sums the block. */
final class BaseIntegrity {
    static final byte[] HEADER = HexFormat.of().parseHex(BaseBlock.HEADER);

    private static final int MAX_REPAIRED_BYTES = 2;

    private final Region block;
    private final int wrongBytes;
    private final boolean soundWithRightHeader;

    BaseIntegrity(Region block) {
        this.block = block;
        int wrong = 0;
        int sum = 0;
        for (int index = 0; index < block.length(); index++) {
            int right = index < HEADER.length ? HEADER[index] & 0xFF : block.u8(index);
            wrong += right == block.u8(index) ? 0 : 1;
            sum += right;
        }
        wrongBytes = wrong;
        soundWithRightHeader = sum % 256 == 0;
    }

    void readHeader() {
        Region header = block.at(0, HEADER.length);
        header.raw("Header");
        if (header.length() == HEADER.length && wrongBytes > 0) {
            header.flag(
                    EdidCheck.BAD_HEADER,
                    "The header is " + header.hex() + ", not 00 ff ff ff ff ff ff 00.",
                    headerCost());
        }
    }

    void readChecksum() {
        if (block.length() == Edid.BLOCK_SIZE) {
            Checksums.read(block, "Checksum", EdidCheck.BAD_CHECKSUM, "the base block", this::checksumCost);
        }
    }

    private Cost headerCost() {
        if (wrongBytes > MAX_REPAIRED_BYTES) {
            return EdidCheck.BAD_HEADER.cost();
        }
        return soundWithRightHeader || block.length() < Edid.BLOCK_SIZE
                ? Cost.warning("Linux repairs one or two wrong header bytes. They may be a sign of a failing cable.")
                : Cost.error("Linux repairs the header, but then the checksum fails and it refuses the EDID.");
    }

    private Cost checksumCost() {
        return soundWithRightHeader
                ? Cost.warning("Only the header is at fault: with the right one, the stored checksum holds.")
                : EdidCheck.BAD_CHECKSUM.cost();
    }
}
