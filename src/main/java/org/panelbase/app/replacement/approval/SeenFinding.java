package org.panelbase.app.replacement.approval;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.panelbase.compat.Finding;
import org.panelbase.compat.Mating;
import org.panelbase.compat.Question;
import org.panelbase.pinout.Contact;
import org.panelbase.pinout.diff.PinPair;

/**
 * A finding as a decision stores it. It holds only texts and numbers, so that it opens whatever becomes of the rules.
 *
 * @param outcome its verdict, question and answer
 */
record SeenFinding(
        String code,
        String outcome,
        String message,
        @Nullable String from,
        @Nullable String to,
        @Nullable String remedy,
        @Nullable Integer connector,
        List<Integer> pins) {
    private static final Pattern FIGURE = Pattern.compile("[-−]?\\d+(?:\\.\\d+)?");

    static SeenFinding of(Finding finding) {
        Question question = finding.question();
        return new SeenFinding(
                finding.code(),
                question == null
                        ? "note"
                        : finding.verdict().code() + ", " + question.code() + ": "
                                + finding.answer().code(),
                finding.message(),
                finding.from(),
                finding.to(),
                finding.remedy(),
                finding.connector(),
                finding.pins());
    }

    /** Two pins that meet and differ. */
    static SeenFinding of(Mating mating, PinPair pair) {
        return new SeenFinding(
                "pin-" + pair.number(),
                pair.status().code(),
                "Pin %d of the %s connector: %s meets %s."
                        .formatted(pair.number(), mating.name(), signal(pair.from()), signal(pair.to())),
                signal(pair.from()),
                signal(pair.to()),
                null,
                mating.index(),
                List.of(pair.number()));
    }

    /** With only the figures of its message. The remedy is what the engineer did, so it stays word for word. */
    SeenFinding withoutProse() {
        String figures =
                FIGURE.matcher(message).results().map(MatchResult::group).collect(Collectors.joining(" "));
        return new SeenFinding(code, outcome, figures, from, to, remedy, connector, pins);
    }

    String text() {
        return message + (remedy == null ? "" : " " + remedy) + " (" + outcome + ")";
    }

    private static String signal(@Nullable Contact contact) {
        if (contact == null) {
            return "no pin";
        }
        return contact.signal() == null
                ? contact.pin().symbol()
                : contact.signal().name();
    }
}
