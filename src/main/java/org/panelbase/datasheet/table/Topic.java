package org.panelbase.datasheet.table;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.panelbase.text.wording.Phrases;

/** What a section of a datasheet is about, by the words of its heading. */
public enum Topic {
    ABSOLUTE("sections.absolute"),
    GENERAL("sections.general"),
    MECHANICAL("sections.mechanical"),
    ELECTRICAL("sections.electrical"),
    OPTICAL("sections.optical"),
    TIMING("sections.timing"),
    SEQUENCE("sections.sequence"),
    PINS("sections.pins"),
    RELIABILITY("sections.reliability"),
    PACKING("sections.packing"),
    REVISIONS("sections.revisions"),
    INSPECTION("sections.inspection"),
    PRECAUTIONS("sections.precautions"),
    EDID("sections.edid"),
    BACKLIGHT("sections.backlight"),
    TOUCH("sections.touch");

    private final Pattern heading;

    Topic(String phrase) {
        this.heading = Phrases.named(phrase);
    }

    static Set<Topic> of(String heading) {
        Set<Topic> topics = EnumSet.noneOf(Topic.class);
        for (Topic topic : values()) {
            if (topic.heading.matcher(heading).find()) {
                topics.add(topic);
            }
        }
        return topics;
    }

    /** Whether it names a part of the module, such as the backlight, rather than a kind of spec. */
    boolean isPart() {
        return this == BACKLIGHT || this == TOUCH;
    }
}
