package org.panelbase.panel.driver;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.panelbase.panel.Delay;
import org.panelbase.panel.Panel;
import org.panelbase.panel.SequenceStep;

/** The delays of Linux's panel-edp driver in whole milliseconds, each null where the datasheet gives no figure. */
record EdpDelays(
        @Nullable Long hpdAbsent,
        @Nullable Long enable,
        @Nullable Long disable,
        @Nullable Long unprepare) {
    static EdpDelays of(Panel panel) {
        BigDecimal idle = least(panel, Delay.LINK_IDLE);
        BigDecimal picture = Stream.of(greatest(panel, Delay.VIDEO_TO_PICTURE), least(panel, Delay.VIDEO_TO_BACKLIGHT))
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
        BigDecimal enable = picture == null || idle == null ? picture : picture.add(idle);
        return new EdpDelays(
                roundedUp(greatest(panel, Delay.POWER_TO_HPD)),
                roundedUp(enable),
                roundedUp(least(panel, Delay.BACKLIGHT_OFF_TO_VIDEO_END)),
                roundedUp(least(panel, Delay.POWER_OFF_TIME)));
    }

    boolean isEmpty() {
        return hpdAbsent == null && enable == null && disable == null && unprepare == null;
    }

    private static @Nullable BigDecimal least(Panel panel, Delay delay) {
        return panel.delay(delay).map(SequenceStep::minMs).orElse(null);
    }

    private static @Nullable BigDecimal greatest(Panel panel, Delay delay) {
        return panel.delay(delay).map(SequenceStep::maxMs).orElse(null);
    }

    private static @Nullable Long roundedUp(@Nullable BigDecimal milliseconds) {
        return milliseconds == null || milliseconds.signum() < 0
                ? null
                : milliseconds.setScale(0, RoundingMode.CEILING).longValue();
    }
}
