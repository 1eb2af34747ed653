package org.panelbase.panel;

import org.panelbase.text.Coded;

/** What a delay in a power sequence means. Makers number them differently, so they are compared by this. */
public enum Delay implements Coded {
    POWER_RISE("Logic supply rise time"),
    POWER_TO_BLACK_VIDEO("Logic supply on to black picture"),
    POWER_TO_HPD("Logic supply on to HPD high"),
    POWER_TO_VIDEO("Logic supply on to valid video"),
    HPD_TO_LINK_TRAINING("HPD high to link training"),
    LINK_TRAINING("Link training"),
    LINK_IDLE("Link idle"),
    VIDEO_TO_PICTURE("Valid video to picture shown"),
    VIDEO_TO_BACKLIGHT("Valid video to backlight on"),
    BACKLIGHT_OFF_TO_VIDEO_END("Backlight off to end of video"),
    VIDEO_END_TO_POWER_OFF("End of video to logic supply off"),
    POWER_FALL("Logic supply fall time"),
    POWER_OFF_TIME("Time off before the next start"),
    BACKLIGHT_POWER_RISE("Backlight supply rise time"),
    BACKLIGHT_POWER_TO_PWM("Backlight supply on to PWM"),
    PWM_TO_ENABLE("PWM to backlight enable"),
    DISABLE_TO_PWM_END("Backlight disable to end of PWM"),
    PWM_END_TO_BACKLIGHT_POWER_OFF("End of PWM to backlight supply off"),
    BACKLIGHT_POWER_FALL("Backlight supply fall time");

    private final String label;

    Delay(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
