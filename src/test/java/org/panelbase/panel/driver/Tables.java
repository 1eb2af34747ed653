package org.panelbase.panel.driver;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Panel;
import org.panelbase.panel.PanelBuilder;
import org.panelbase.spec.Spec;
import org.panelbase.spec.SpecValue;

/** Made-up panels, from a line such as "PIXEL_CLOCK=33.3 H_SYNC=1//40": a typical value, or min/typ/max. */
public final class Tables {
    public static final String WVGA = "PIXELS_HORIZONTAL=800 PIXELS_VERTICAL=480 ";
    public static final String FULL_HD = "PIXELS_HORIZONTAL=1920 PIXELS_VERTICAL=1080 ";

    private Tables() {}

    public static Panel panel(String figures) {
        PanelBuilder panel = Panel.builder("Example", "EX-1");
        for (String figure : figures.strip().split("\\s+", -1)) {
            String[] parts = figure.split("[=/]", -1);
            Spec spec = Spec.valueOf(parts[0]);
            if (!spec.numeric()) {
                panel.spec(spec, SpecValue.ofText(parts[1]));
            } else if (parts.length == 2) {
                panel.spec(spec, SpecValue.typical(new BigDecimal(parts[1]), spec.unit()));
            } else {
                panel.spec(spec, SpecValue.of(bound(parts[1]), bound(parts[2]), bound(parts[3]), spec.unit()));
            }
        }
        return panel.build();
    }

    private static @Nullable BigDecimal bound(String written) {
        return written.isEmpty() ? null : new BigDecimal(written);
    }
}
