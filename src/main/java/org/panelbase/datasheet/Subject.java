package org.panelbase.datasheet;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.panel.Panel;
import org.panelbase.pinout.Pin;
import org.panelbase.pinout.PinFunction;
import org.panelbase.pinout.PinKind;
import org.panelbase.pinout.Signal;
import org.panelbase.spec.Spec;
import org.panelbase.text.wording.Phrases;

/** Tells a display's datasheet from a chip's or a connector's, which has supplies, temperatures and pins too. */
final class Subject {
    private static final Set<Spec> OF_A_DISPLAY = EnumSet.of(
            Spec.ACTIVE_WIDTH,
            Spec.PIXELS_HORIZONTAL,
            Spec.PITCH_HORIZONTAL,
            Spec.DIAGONAL,
            Spec.LUMINANCE,
            Spec.CONTRAST,
            Spec.WHITE_X,
            Spec.DISPLAY_MODE,
            Spec.BACKLIGHT_DRIVE);
    private static final int MIN_SPECS = 2;
    private static final Pattern COMPONENT = Phrases.named("legibility.component");

    private Subject() {}

    /** A sheet whose other tables are pictures may have only its pins to show for it. */
    static boolean isADisplay(Panel panel, Datasheet sheet) {
        long specs =
                panel.specs().keySet().stream().filter(OF_A_DISPLAY::contains).count();
        boolean pins = panel.connectors().stream()
                .flatMap(connector -> connector.pins().stream())
                .anyMatch(pin -> specs > 0 || isOfADisplay(pin));
        return specs >= MIN_SPECS || (pins && sheet.lines().stream().noneMatch(line -> line.has(COMPONENT)));
    }

    private static boolean isOfADisplay(Pin pin) {
        return pin.kind() == PinKind.LED_STRING
                || pin.kind() == PinKind.BACKLIGHT_POWER
                || Optional.ofNullable(pin.signal())
                        .flatMap(Signal::named)
                        .filter(signal -> signal.function() == PinFunction.VIDEO)
                        .isPresent();
    }
}
