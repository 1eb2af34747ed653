package org.panelbase.edid;

import java.util.List;

/**
 * A detailed timing as Linux would set it.
 *
 * @param remarks what whoever copies it into a driver should know, a sentence each, in ASCII
 */
public record LinuxMode(DetailedTiming timing, List<String> remarks) {
    public LinuxMode {
        remarks = List.copyOf(remarks);
    }
}
