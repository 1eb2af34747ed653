package org.panelbase.panel.driver;

import java.util.Arrays;
import java.util.List;
import org.panelbase.text.BadInput;
import org.panelbase.text.Coded;

/** The forms in which a mode can be handed to a driver. */
public enum DriverFormat implements Coded {
    MODELINE("X modeline", "modeline"),
    DEVICE_TREE("Device tree", "dts"),
    DRM("drm_display_mode", "c");

    private final String label;
    private final String extension;

    DriverFormat(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    public static DriverFormat ofExtension(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.extension.equalsIgnoreCase(extension))
                .findFirst()
                .orElseThrow(() -> BadInput.notFound("A timing can be had as .modeline, .dts or .c.", List.of()));
    }

    public String label() {
        return label;
    }

    public String extension() {
        return extension;
    }

    public String write(DriverMode mode) {
        return switch (this) {
            case MODELINE -> Modeline.write(mode);
            case DEVICE_TREE -> DeviceTree.write(mode);
            case DRM -> DrmSource.write(mode);
        };
    }
}
