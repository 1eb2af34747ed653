package org.panelbase.edid.decode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.panelbase.edid.Edid;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidFinding;
import org.panelbase.edid.base.BaseBlock;
import org.panelbase.edid.block.FieldText;
import org.panelbase.edid.block.Region;
import org.panelbase.edid.cta.CtaBlocks;

/** How much of a dump is the EDID, and what the rest is. */
public final class DumpExtent {
    private final byte[] dump;
    private final int declared;
    private final int claimed;
    private final boolean overridden;

    public DumpExtent(byte[] dump) {
        this.dump = dump;
        var whole = Region.of(dump);
        int extensions = FailedRead.of(dump).isPresent() ? 0 : whole.u8(BaseBlock.EXTENSION_COUNT);
        int override = extensions == 1 ? CtaBlocks.overridingCount(whole.from(Edid.BLOCK_SIZE)) : 0;
        overridden = override > extensions;
        claimed = (1 + Math.max(override, extensions)) * Edid.BLOCK_SIZE;
        // A reader that does not know the override stops after two blocks, and a driver can work with those.
        boolean followed =
                overridden && dump.length >= (1 + override) * Edid.BLOCK_SIZE && !repeatsFrom(2 * Edid.BLOCK_SIZE);
        declared = (1 + (followed ? override : extensions)) * Edid.BLOCK_SIZE;
    }

    /** The declared length, or less if the dump is cut short. */
    public int length() {
        return Math.min(declared, dump.length);
    }

    /** The length that the first two blocks claim, however many follow them. */
    public int claimed() {
        return claimed;
    }

    public boolean isCutShort() {
        return dump.length < declared;
    }

    List<EdidFinding> findings() {
        List<EdidFinding> findings = new ArrayList<>();
        if (overridden) {
            String found = "HDMI data raises the count of extensions to " + (dump[Edid.BLOCK_SIZE + 6] & 0xFF) + ".";
            findings.add(EdidFinding.of(EdidCheck.EXTENSION_OVERRIDE, Edid.BLOCK_SIZE + 4, 3, found));
        }
        if (isCutShort()) {
            findings.add(EdidFinding.of(EdidCheck.TRUNCATED, dump.length, 0, describeShortfall()));
        } else if (dump.length > declared) {
            findings.add(describeExcess());
        }
        return findings;
    }

    private String describeShortfall() {
        int missing = declared - dump.length;
        String atLeast = dump.length <= BaseBlock.EXTENSION_COUNT ? "at least " : "";
        return "The dump ends after " + dump.length + " of " + atLeast + declared + " bytes: "
                + FieldText.count(missing, "byte") + (missing == 1 ? " is" : " are") + " missing.";
    }

    private EdidFinding describeExcess() {
        Region excess = Region.of(dump).from(declared);
        String subject = "The dump runs on for " + FieldText.count(excess.length(), "byte");
        if (excess.isAll(0) || excess.isAll(0xFF)) {
            return EdidFinding.of(EdidCheck.PADDING, declared, 0, subject + " of " + FieldText.hex(excess.u8(0)) + ".");
        }
        if (repeatsFrom(declared)) {
            return EdidFinding.of(EdidCheck.REPEATED_READ, declared, 0, subject + ", starting over.");
        }
        return EdidFinding.of(EdidCheck.TRAILING_DATA, declared, 0, subject + " of other data.");
    }

    private boolean repeatsFrom(int position) {
        int size = Math.min(Edid.BLOCK_SIZE, dump.length - position);
        return Arrays.equals(dump, 0, size, dump, position, position + size);
    }
}
