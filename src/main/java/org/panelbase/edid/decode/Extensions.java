package org.panelbase.edid.decode;

import java.util.ArrayList;
import java.util.List;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding.Cost;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.BlockKind;
import org.panelbase.edid.block.Checksums;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.ModeCodes;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.Timings;
import org.panelbase.edid.cta.CtaBlocks;
import org.panelbase.edid.displayid.DisplayIdBlocks;

/** Hands each block after the first to the decoder of its kind. */
final class Extensions {
    private static final int BODY_SIZE = Edid.BLOCK_SIZE - 2;

    private final Region edid;
    private final int revision;
    private final DisplayFacts facts;
    private final CtaBlocks cta;
    private final DisplayIdBlocks displayId;

    Extensions(Region edid, BaseBlock base, DisplayFacts facts) {
        this.edid = edid;
        this.revision = base.revision();
        this.facts = facts;
        cta = new CtaBlocks(base, facts);
        displayId = new DisplayIdBlocks(facts, cta);
    }

    /** Returns the name of each block, the base block first. */
    List<String> read() {
        List<String> names = new ArrayList<>(List.of("Base block"));
        for (int start = Edid.BLOCK_SIZE; start < edid.length(); start += Edid.BLOCK_SIZE) {
            Region block = edid.at(start, Edid.BLOCK_SIZE);
            BlockKind kind = BlockKind.of(block.u8(0));
            names.add(kind.label());
            read(block, kind);
            readChecksum(block);
        }
        cta.finish();
        displayId.finish();
        Region second = edid.at(Edid.BLOCK_SIZE);
        boolean mapped = BlockKind.of(second.u8(0)) == BlockKind.BLOCK_MAP;
        if (revision == 3 && edid.u8(BaseBlock.EXTENSION_COUNT) > 1 && names.size() > 2 && !mapped) {
            second.flag(EdidCheck.BLOCK_MAP, "EDID 1.3 requires a block map before several extensions.");
        }
        return names;
    }

    private void read(Region block, BlockKind kind) {
        edid.report().section(kind.label());
        block.at(0).field("Tag", () -> FieldText.hex(block.u8(0)));
        switch (kind) {
            case CTA -> cta.read(block);
            case DISPLAY_ID -> displayId.read(block);
            case BLOCK_MAP -> readBlockMap(block);
            case VIDEO_TIMINGS -> readVideoTimings(block);
            default -> block.at(1, BODY_SIZE).raw("Data");
        }
        Region content = block.at(0, Edid.BLOCK_SIZE - 1);
        if (kind == BlockKind.UNKNOWN || content.isAll(0xFF)) {
            String found = content.isAll(block.u8(0))
                    ? "A declared extension holds nothing but " + FieldText.hex(block.u8(0)) + "."
                    : "Extension tag " + FieldText.hex(block.u8(0)) + " is not assigned.";
            block.flag(EdidCheck.UNKNOWN_EXTENSION, found);
        }
    }

    private void readChecksum(Region block) {
        if (block.length() == Edid.BLOCK_SIZE) {
            String name = "block " + block.offset() / Edid.BLOCK_SIZE;
            Checksums.read(block, "Checksum", EdidCheck.BAD_CHECKSUM, name, () -> checksumCost(block));
        }
    }

    private Cost checksumCost(Region block) {
        if (LinuxReading.isValid(block)) {
            return Cost.warning("Linux ignores a CTA-861 block's checksum and uses its modes, although any byte in it"
                    + " may be wrong. Read the display again before you trust them.");
        }
        int declared = edid.u8(BaseBlock.EXTENSION_COUNT);
        boolean countRaised = edid.length() > (1 + declared) * Edid.BLOCK_SIZE;
        return Cost.warning("Linux drops this block and uses the rest, but refuses such bytes as a firmware file. "
                + facts.lossOf(block)
                + (countRaised ? " Linux also drops every block after block " + declared + ", with its modes." : ""));
    }

    /** Each byte of a map is the tag of one of the blocks after it (E-EDID 1.4, section 2.2.3). */
    private void readBlockMap(Region map) {
        for (int index = 1; index <= BODY_SIZE; index++) {
            int tag = map.u8(index);
            int start = map.offset() + index * Edid.BLOCK_SIZE;
            String name = "Block " + start / Edid.BLOCK_SIZE;
            if (tag != 0) {
                map.at(index).field(name, () -> BlockKind.of(tag).label());
            }
            if (tag != edid.u8(start)) {
                map.at(index).flag(EdidCheck.BLOCK_MAP, name + " is not what the block map says.");
                return;
            }
        }
    }

    /** VESA VTB-EXT: three counts, then so many detailed timings, CVT codes and standard timings. */
    private void readVideoTimings(Region block) {
        Region body = block.at(5, BODY_SIZE - 4);
        Region detailed = body.at(0, block.u8(2) * Timings.DESCRIPTOR_SIZE);
        Region cvt = body.at(detailed.length(), block.u8(3) * 3);
        block.at(1).field("Version", () -> String.valueOf(block.u8(1)));
        block.at(2, 3)
                .field(
                        "Timings",
                        () -> block.u8(2) + " detailed, " + block.u8(3) + " CVT, " + block.u8(4) + " standard");
        ModeCodes.readCvt(cvt, facts);
        ModeCodes.readStandard(body.at(detailed.length() + cvt.length(), block.u8(4) * 2), revision, facts);
        detailed.pieces(Timings.DESCRIPTOR_SIZE).forEach(descriptor -> Timings.readDescriptor(descriptor, facts));
        edid.report().section("End of video timing extension");
    }
}
