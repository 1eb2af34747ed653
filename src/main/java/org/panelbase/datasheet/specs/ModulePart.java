package org.panelbase.datasheet.specs;

import java.util.regex.Pattern;
import org.panelbase.datasheet.table.ParameterEntry;
import org.panelbase.datasheet.table.Section;
import org.panelbase.datasheet.table.Topic;
import org.panelbase.text.wording.Phrases;

/** The part of the module that an entry is about. "Input voltage" means one thing for the logic and another for the backlight. */
enum ModulePart {
    LOGIC,
    BACKLIGHT,
    TOUCH;

    private static final Pattern OF_TOUCH = Phrases.named("labels.of-touch");
    private static final Pattern OF_BACKLIGHT = Phrases.named("labels.of-backlight");
    private static final Pattern OF_LOGIC = Phrases.named("labels.of-logic");
    private static final Pattern WITHOUT_BACKLIGHT = Phrases.named("labels.without-backlight");

    static ModulePart of(ParameterEntry entry) {
        if (entry.line().about(Topic.TOUCH)
                || entry.says(OF_TOUCH)
                || OF_TOUCH.matcher(entry.group()).find()) {
            return TOUCH;
        }
        if (entry.says(OF_BACKLIGHT) && !entry.says(WITHOUT_BACKLIGHT)) {
            return BACKLIGHT;
        }
        if (OF_BACKLIGHT.matcher(entry.group()).find()) {
            return BACKLIGHT;
        }
        Section section = entry.line().section();
        boolean underBacklight = section.about(Topic.BACKLIGHT);
        boolean sharedHeading = OF_LOGIC.matcher(section.title()).find();
        return underBacklight && !(sharedHeading && entry.says(OF_LOGIC)) ? BACKLIGHT : LOGIC;
    }
}
