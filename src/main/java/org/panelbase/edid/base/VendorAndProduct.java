package org.panelbase.edid.base;

import java.time.Year;
import java.time.ZoneOffset;
import org.panelbase.edid.EdidCheck;
import org.panelbase.edid.EdidField.Scope;
import org.panelbase.edid.EdidIdentity;
import org.panelbase.edid.block.DisplayFacts;
import org.panelbase.edid.block.Region;
import org.panelbase.spec.Maker;

/** Maker, product code, serial number and date (E-EDID 1.4, section 3.4). */
final class VendorAndProduct {
    private static final int FIRST_YEAR = 1990;
    private static final int MODEL_YEAR = 0xFF;
    private static final int LAST_WEEK = 54;

    private final Region block;
    private final int revision;

    VendorAndProduct(Region block, int revision) {
        this.block = block;
        this.revision = revision;
    }

    void read() {
        String maker = manufacturer();
        block.at(8, 2)
                .field(
                        "Manufacturer",
                        () -> maker
                                + Maker.nameOfEdidCode(maker)
                                        .filter(name -> !name.equals(maker))
                                        .map(name -> " (" + name + ")")
                                        .orElse(""));
        if (!maker.chars().allMatch(Character::isLetter)) {
            block.at(8, 2).flag(EdidCheck.BAD_MANUFACTURER, "The maker's code " + maker + " is not three letters.");
        }
        block.at(10, 2).field("Product code", () -> String.format("0x%04X (%<d)", block.u16(10)));
        block.at(12, 4).field("Serial number", Scope.SERIAL, () -> block.u32(12) == 0 ? "none" : "" + block.u32(12));
        block.at(16, 2).field("Date", Scope.DATE, this::describeDate);
        checkDate();
    }

    EdidIdentity identity(DisplayFacts facts) {
        return new EdidIdentity(
                manufacturer(),
                block.u16(10),
                facts.productName(),
                facts.texts(),
                block.u32(12),
                facts.serialText(),
                week() >= 1 && week() <= LAST_WEEK ? week() : null,
                year());
    }

    private String manufacturer() {
        return block.at(8, 2).length() < 2 ? "" : EdidIdentity.manufacturerOf(block.bigEndian(8, 2));
    }

    private int week() {
        return block.u8(16);
    }

    private int year() {
        return FIRST_YEAR + block.u8(17);
    }

    private String describeDate() {
        return switch (week()) {
            case 0 -> "made in " + year();
            case MODEL_YEAR -> "model year " + year();
            default -> "made in week " + week() + " of " + year();
        };
    }

    private void checkDate() {
        if (week() == MODEL_YEAR && revision < 4) {
            block.at(16).flag(EdidCheck.BAD_DATE, "The date is marked as a model year, which needs EDID 1.4.");
        } else if (week() != MODEL_YEAR && week() > (revision < 4 ? LAST_WEEK - 1 : LAST_WEEK)) {
            block.at(16).flag(EdidCheck.BAD_DATE, "There is no week " + week() + ".");
        }
        if (year() > Year.now(ZoneOffset.UTC).getValue() + 1) {
            block.at(17).flag(EdidCheck.BAD_DATE, "The year " + year() + " is still to come.");
        }
    }
}
