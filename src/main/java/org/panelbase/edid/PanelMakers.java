package org.panelbase.edid;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Optional;

/** The PNP codes found in built-in panels. Apple and Lenovo put their own on panels that others make for them. */
public final class PanelMakers {
    private static final Map<String, String> NAMES = Map.ofEntries(
            entry("APP", "Apple"),
            entry("AUO", "AUO"),
            entry("BOE", "BOE"),
            entry("CMN", "Innolux"),
            entry("CMO", "Chi Mei"),
            entry("CPT", "CPT"),
            entry("CSO", "CSOT"),
            entry("CSW", "CSOT"),
            entry("EDO", "EverDisplay"),
            entry("HSD", "HannStar"),
            entry("INL", "Innolux"),
            entry("INX", "Innolux"),
            entry("IVO", "InfoVision"),
            entry("JDI", "Japan Display"),
            entry("KDB", "K&D"),
            entry("KDC", "K&D"),
            entry("LEN", "Lenovo"),
            entry("LGD", "LG Display"),
            entry("LGP", "LG Philips"),
            entry("LPL", "LG Philips"),
            entry("MEI", "Panasonic"),
            entry("NCP", "Panda"),
            entry("QDS", "Quanta"),
            entry("SDC", "Samsung"),
            entry("SEC", "Samsung"),
            entry("SHP", "Sharp"),
            entry("STA", "Starry"),
            entry("TMA", "Tianma"),
            entry("TMX", "Tianma"));

    private PanelMakers() {}

    public static Optional<String> nameOf(String pnpCode) {
        return Optional.ofNullable(NAMES.get(pnpCode));
    }
}
