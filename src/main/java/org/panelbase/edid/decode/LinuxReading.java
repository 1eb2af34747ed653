package org.panelbase.edid.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.LinuxMode;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.BlockKind;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.LinuxTiming;
import org.panelbase.edid.block.LinuxTiming.Treatment;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.displayid.DisplayIdBlocks;

/** The blocks of an EDID that Linux 6.12 reads once it has accepted the base block, and the modes in them. */
final class LinuxReading {
    private final List<Region> blocks;
    private final DisplayFacts facts;
    private final BitSet read = new BitSet();

    LinuxReading(Region edid, DisplayFacts facts) {
        this.blocks = edid.pieces(Edid.BLOCK_SIZE);
        this.facts = facts;
        // After an invalid block Linux forgets a count of extensions that HDMI data had raised.
        boolean allValid = blocks.stream().skip(1).allMatch(LinuxReading::isValid);
        int count = allValid ? blocks.size() : Math.min(blocks.size(), 1 + edid.u8(BaseBlock.EXTENSION_COUNT));
        boolean displayIdEnded = false;
        read.set(0);
        for (int number = 1; number < count; number++) {
            Region block = blocks.get(number);
            if (isValid(block)) {
                boolean displayId = BlockKind.of(block.u8(0)) == BlockKind.DISPLAY_ID;
                displayIdEnded |= displayId && !DisplayIdBlocks.hasSoundSection(block);
                read.set(number, !(displayId && displayIdEnded));
            }
        }
    }

    /** Whether Linux keeps an extension. It forgives a CTA-861 block its checksum. */
    static boolean isValid(Region extension) {
        return extension.sumsToZero() || BlockKind.of(extension.u8(0)) == BlockKind.CTA;
    }

    boolean findsNoMode() {
        return facts.modeOffsets().noneMatch(this::reads);
    }

    /** Those that Linux offers, and sound ones in a form that it does not read. None if it refuses the base block. */
    List<LinuxMode> modes(Edid edid) {
        if (blocks.isEmpty() || edid.findings().stream().anyMatch(LinuxReading::refusesBaseBlock)) {
            return List.of();
        }
        return facts.linuxTimings().stream()
                .filter(found -> found.treatment().offers() || found.treatment() == Treatment.NOT_READ)
                .filter(found -> reads(found.timing().offset()))
                .map(found -> new LinuxMode(found.timing(), remarks(found, edid)))
                .toList();
    }

    private boolean reads(int offset) {
        return read.get(offset / Edid.BLOCK_SIZE);
    }

    private static boolean refusesBaseBlock(EdidFinding finding) {
        return finding.severity() == EdidFinding.Level.ERROR
                && finding.offset() < Edid.BLOCK_SIZE
                && finding.code() != EdidCheck.NO_TIMING;
    }

    private List<String> remarks(LinuxTiming found, Edid edid) {
        List<String> remarks = new ArrayList<>();
        if (found.treatment() == Treatment.CLAMPED) {
            remarks.add(
                    "The EDID gives a negative back porch. As in Linux, the sync is clamped to end with the blanking.");
        } else if (found.treatment() == Treatment.NOT_READ) {
            remarks.add(found.treatment().effect());
        }
        int number = found.timing().offset() / Edid.BLOCK_SIZE;
        if (number > 0 && !blocks.get(number).sumsToZero()) {
            remarks.add("Check these figures: their CTA-861 block fails its checksum, which Linux ignores.");
        }
        if (edid.has(EdidCheck.TRUNCATED)) {
            remarks.add("The dump is cut short, so the display may have further modes.");
        }
        return remarks;
    }
}
