package org.panelbase.edid.block;

import java.util.function.Supplier;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidField;
import org.panelbase.edid.EdidFinding.Cost;

public final class Checksums {
    private Checksums() {}

    /** Notes the last byte of a region, which should make the region sum to zero. */
    public static void read(Region covered, String label, EdidCheck check, String subject) {
        read(covered, label, check, subject, check::cost);
    }

    /** For a checksum whose cost depends on what it covers. */
    public static void read(Region covered, String label, EdidCheck check, String subject, Supplier<Cost> cost) {
        Region at = covered.at(covered.length() - 1);
        int stored = at.u8(0);
        int right = covered.rightChecksum();
        at.field(
                label,
                EdidField.Scope.CHECKSUM,
                () -> FieldText.hex(stored) + (stored == right ? ", right" : ", should be " + FieldText.hex(right)));
        if (stored != right) {
            at.flag(
                    check,
                    "The checksum of " + subject + " is " + FieldText.hex(stored) + " and should be "
                            + FieldText.hex(right) + ".",
                    cost.get());
        }
    }
}
