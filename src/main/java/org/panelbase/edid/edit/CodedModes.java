package org.panelbase.edid.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.VideoMode;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.ModeCodes;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.block.VendorOuis;
import org.panelbase.edid.block.VideoCodeTable;
import org.panelbase.edid.cta.DataBlockKind;
import org.panelbase.edid.cta.Hdmi;
import org.panelbase.text.BadInput;

/** Drops modes that are listed by a code: established and standard timings, and CTA-861's and HDMI's video codes. */
final class CodedModes {
    /** HDMI's 3D data refers to so many of the first video codes by their place. */
    private static final int CODES_WITH_3D = 16;

    private static final int OUI_SIZE = 3;

    private final Blocks blocks;
    private final ModeName name;

    private CodedModes(Blocks blocks, ModeName name) {
        this.blocks = blocks;
        this.name = name;
    }

    static void drop(Blocks blocks, ModeName name) {
        var modes = new CodedModes(blocks, name);
        modes.dropFromBase();
        boolean dropped = true;
        while (dropped) {
            dropped = modes.dropAVideoCode() || modes.dropA420Code() || modes.dropAnHdmiCode();
        }
    }

    private void dropFromBase() {
        byte[] base = blocks.base();
        for (int index = 0; index < BaseBlock.ESTABLISHED.size(); index++) {
            if (isNamed(BaseBlock.ESTABLISHED.get(index))) {
                base[BaseBlock.ESTABLISHED_START + index / 8] &= (byte) ~(0x80 >> (index % 8));
            }
        }
        for (Region code : BaseBlock.standardTimings(Region.of(base)).pieces(2)) {
            if (code.u8(0) > 1 && isNamed(ModeCodes.standardMode(code, base[BaseBlock.REVISION]))) {
                base[code.offset()] = 1;
                base[code.offset() + 1] = 1;
            }
        }
    }

    private boolean dropAVideoCode() {
        int place = 0;
        for (CtaExtension cta : extensions()) {
            for (Region dataBlock : cta.dataBlocks(DataBlockKind.VIDEO)) {
                for (Region code : dataBlock.from(1).pieces(1)) {
                    if (isNamed(VideoCodeTable.find(VideoCodeTable.codeIn(code.u8(0))))) {
                        refuseIfIn3dData(place);
                        cta.removeByte(dataBlock, code);
                        dropFrom420Maps(place);
                        return true;
                    }
                    place++;
                }
            }
        }
        return false;
    }

    private boolean dropA420Code() {
        for (CtaExtension cta : extensions()) {
            for (Region dataBlock : cta.dataBlocks(DataBlockKind.VIDEO_420)) {
                for (Region code : dataBlock.from(2).pieces(1)) {
                    if (isNamed(VideoCodeTable.find(VideoCodeTable.codeIn(code.u8(0))))) {
                        cta.removeByte(dataBlock, code);
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private boolean dropAnHdmiCode() {
        for (CtaExtension cta : extensions()) {
            for (Region dataBlock : cta.dataBlocks(DataBlockKind.VENDOR)) {
                Region video = hdmiVideoPart(dataBlock);
                for (Region code : video.at(2, video.bits(1, 7, 5)).pieces(1)) {
                    if (isNamed(VideoCodeTable.find(VideoCodeTable.ofHdmiCode(code.u8(0))))) {
                        cta.set(video.at(1), video.u8(1) - (1 << 5));
                        cta.removeByte(dataBlock, code);
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A map has a bit for each video code, by its place. One without any byte stands for all codes. */
    private void dropFrom420Maps(int place) {
        for (CtaExtension cta : extensions()) {
            cta.dataBlocks(DataBlockKind.MAP_420).stream().findFirst().ifPresent(dataBlock -> {
                Region map = dataBlock.from(2);
                for (int bit = place; bit < 8 * map.length(); bit++) {
                    int next = map.bit((bit + 1) / 8, (bit + 1) % 8) ? 1 : 0;
                    cta.set(map.at(bit / 8), (map.u8(bit / 8) & ~(1 << (bit % 8))) | (next << (bit % 8)));
                }
                if (map.length() > 0 && map.isAll(0)) {
                    cta.removeDataBlock(dataBlock);
                }
            });
        }
    }

    /** Two bytes of 3D data may describe all codes alike. Any more of it refers to single codes. */
    private void refuseIfIn3dData(int place) {
        boolean byPlace = extensions().stream()
                .flatMap(cta -> cta.dataBlocks(DataBlockKind.VENDOR).stream())
                .map(CodedModes::hdmiVideoPart)
                .anyMatch(video -> video.bits(1, 4, 0) > (video.bits(0, 6, 5) == 1 ? 2 : 0));
        if (byPlace && place < CODES_WITH_3D) {
            throw BadInput.invalid("The HDMI block's 3D data refers to the first " + CODES_WITH_3D
                    + " video codes by their places, so none of those can be dropped.");
        }
    }

    /** Empty for another vendor's block. */
    private static Region hdmiVideoPart(Region dataBlock) {
        return dataBlock.u24(1) == VendorOuis.HDMI ? Hdmi.videoPart(dataBlock.from(1 + OUI_SIZE)) : dataBlock.at(0, 0);
    }

    private List<CtaExtension> extensions() {
        return blocks.all(CtaExtension.class);
    }

    private boolean isNamed(@Nullable VideoMode mode) {
        return mode != null && name.names(mode);
    }
}
