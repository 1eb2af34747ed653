package org.panelbase.app.dumps;

import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.panelbase.edid.Edid;
import org.panelbase.edid.decode.Mending;
import org.panelbase.edid.export.EdidFormat;
import org.panelbase.edid.export.EdidOverride;
import org.panelbase.panel.Panel;
import org.panelbase.panel.driver.DeviceTree;
import org.panelbase.panel.driver.DriverFormat;
import org.panelbase.panel.driver.DriverMode;
import org.panelbase.platform.http.Downloads;
import org.panelbase.platform.http.TypedParameters;
import org.panelbase.text.BadInput;

/** The downloads of an EDID and of its modes, for routes and pages alike. */
final class EdidFiles {
    private EdidFiles() {}

    static Response bytes(byte[] edid, String name, String extension) {
        EdidFormat format = EdidFormat.ofExtension(extension);
        return Downloads.of(format.write(edid), format.mediaType(), name + "." + format.extension())
                .build();
    }

    /** Its file name says that these are not the display's own bytes. */
    static Response mended(Edid edid, String extension) {
        Mending.obstacle(edid).ifPresent(reason -> {
            throw BadInput.invalid(reason);
        });
        return bytes(Mending.mend(edid), edid.identity().productId() + "-mended", extension);
    }

    /** In the forms of {@link #bytes}, or as an override: "zip" for Linux and "inf" for Windows. */
    static Response copy(EdidCopy copy, String extension, @Nullable String connector, @Nullable String device) {
        EdidOverride override = copy.override(connector, device);
        return switch (extension.toLowerCase(Locale.ROOT)) {
            case "zip" ->
                Downloads.of(override.forLinux(), "application/zip", copy.fileName() + "-linux.zip")
                        .build();
            case "inf" ->
                Downloads.of(override.forWindows(), "text/plain;charset=UTF-8", copy.fileName() + ".inf")
                        .build();
            default -> {
                if (Arrays.stream(EdidFormat.values())
                        .noneMatch(format -> format.extension().equalsIgnoreCase(extension))) {
                    throw BadInput.notFound("A copy can be had as .bin, .hex, .c, .ihex, .zip or .inf.", List.of());
                }
                yield bytes(copy.edid().bytes(), copy.fileName(), extension);
            }
        };
    }

    /** An eDP panel has a device tree even if its record gives no mode. */
    static Response mode(Panel panel, @Nullable Integer number, String extension) {
        List<DriverMode> modes = DriverMode.allOf(panel);
        DriverFormat format = DriverFormat.ofExtension(extension);
        Optional<String> node = modes.isEmpty() && number == null && format == DriverFormat.DEVICE_TREE
                ? DeviceTree.withoutMode(panel)
                : Optional.empty();
        return node.map(text -> source(text, panel.name(), format)).orElseGet(() -> mode(modes, number, extension));
    }

    /** The mode's number counts from 1, among those that the page offers. */
    static Response mode(List<DriverMode> modes, @Nullable Integer number, String extension) {
        DriverFormat format = DriverFormat.ofExtension(extension);
        if (modes.isEmpty()) {
            throw BadInput.notFound(
                    "There is no timing to export. That takes an EDID with a detailed timing that Linux can use, or typical"
                            + " values for the clock, the porches and the sync lengths. A built EDID splits the blanking"
                            + " where those are not printed.",
                    List.of());
        }
        DriverMode mode = modes.get(number == null ? 0 : TypedParameters.inRange("mode", number, 1, modes.size()) - 1);
        return source(format.write(mode), mode.name(), format);
    }

    private static Response source(String text, String name, DriverFormat format) {
        return Downloads.of(text, "text/plain;charset=UTF-8", name + "-timing." + format.extension())
                .build();
    }
}
