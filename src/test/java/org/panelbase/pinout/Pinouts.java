package org.panelbase.pinout;

import java.util.ArrayList;
import java.util.List;

/** Pin tables in one line: rows apart by commas, each a symbol with an optional "=description" or "*count". */
public final class Pinouts {
    private Pinouts() {}

    public static Connector of(String rows) {
        return of(Connector.Role.SIGNAL, rows);
    }

    public static Connector of(Connector.Role role, String rows) {
        List<Pin> pins = new ArrayList<>();
        for (String row : rows.strip().split(",\\s*", -1)) {
            String[] counted = row.split("\\*", -1);
            String[] described = counted[0].split("=", -1);
            for (int copy = 0; copy < (counted.length > 1 ? Integer.parseInt(counted[1]) : 1); copy++) {
                pins.add(Pin.printed(pins.size() + 1, described[0], described.length > 1 ? described[1] : null));
            }
        }
        return new Connector(role, null, null, null, null, null, null, null, pins);
    }
}
