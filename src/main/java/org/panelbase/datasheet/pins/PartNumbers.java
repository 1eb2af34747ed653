package org.panelbase.datasheet.pins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Cell;
import org.panelbase.datasheet.table.Line;
import org.panelbase.pinout.ConnectorFamily;
import org.panelbase.pinout.Plug;
import org.panelbase.pinout.Signals;
import org.panelbase.text.wording.Phrases;

/** Finds the part numbers of connectors in a passage, and tells those on the panel from those that mate with them. */
final class PartNumbers {
    static final Pattern MAKER = Phrases.named("connectors.maker");
    static final Pattern SUBJECT = Phrases.named("connectors.subject");
    static final Pattern MATING = Phrases.named("connectors.mating");

    private static final Pattern PART = Phrases.named("connectors.part-number");
    private static final Pattern NO_PART = Phrases.named("connectors.not-a-part-number");
    private static final Pattern ON_THE_PANEL = Phrases.named("connectors.on-the-panel");
    private static final Pattern CHIP = Phrases.named("connectors.chip");
    private static final Pattern UNFINISHED = Phrases.named("connectors.unfinished");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern HYPHEN_AFTER_A_GAP = Pattern.compile("(?<= )-");

    /** A line of print, or one line of a cell, with the row that it is in. */
    record Remark(String text, String words, Line line) {
        static Remark of(String text, Line line) {
            // Character by character, so that a place in the words is the same place in the text.
            var words = new StringBuilder(text.length());
            text.chars().forEach(character -> words.append(Character.toLowerCase((char) character)));
            return new Remark(text, words.toString(), line);
        }

        boolean has(Pattern pattern) {
            return pattern.matcher(words).find();
        }
    }

    /** A part number, with the maker that is named nearest to it on its line. */
    record Named(String number, boolean mate, @Nullable String maker, Remark remark) {
        /** Whether the number holds this count of contacts, as nearly all do. */
        boolean shows(int pins) {
            int contacts = Plug.ofPart(number).contacts();
            return contacts > 0
                    ? contacts == pins
                    : DIGITS.matcher(number).results().anyMatch(digits -> endsIn(digits.group(), pins));
        }

        /** "030" and "2030" end in 30, and "130" does not. */
        private static boolean endsIn(String digits, int pins) {
            return digits.equals(String.valueOf(pins)) || digits.endsWith("0" + pins);
        }
    }

    /** What the words before a part number make of it. */
    private enum Label {
        NONE,
        PART,
        MATE,
        CHIP
    }

    private PartNumbers() {}

    static boolean isNoteOnAConnector(Cell cell) {
        return SUBJECT.matcher(cell.words()).find()
                && !numbersIn(cell.oneLine()).isEmpty();
    }

    static List<Named> in(List<Remark> passage, String model) {
        List<Named> found = new ArrayList<>();
        Label carried = Label.NONE;
        boolean afterSubject = false;
        for (Remark remark : passage) {
            boolean subject =
                    remark.has(SUBJECT) || MAKER.matcher(remark.text()).find();
            boolean introduced = subject || carried != Label.NONE || (afterSubject && remark.has(MATING));
            if (!introduced && remark.text().chars().noneMatch(Character::isDigit)) {
                afterSubject = false;
                continue;
            }
            List<MatchResult> numbers = numbersIn(remark.text());
            for (MatchResult number : numbers) {
                Label label = labelBefore(remark, number.start(), carried);
                ConnectorFamily family = Plug.ofPart(number.group()).family();
                boolean ofThePanel = !model.isEmpty() && number.group().contains(model);
                if ((family != null || (introduced && label != Label.CHIP)) && !ofThePanel) {
                    boolean mate = label == Label.MATE
                            || (family != null && isOnTheSystemsSide(number.group(), family, label));
                    found.add(new Named(number.group(), mate, makerNear(number, remark), remark));
                }
            }
            boolean runsOn = introduced && numbers.isEmpty() && remark.has(UNFINISHED);
            carried = runsOn ? labelBefore(remark, remark.text().length(), carried) : Label.NONE;
            afterSubject = subject;
        }
        return found;
    }

    /** A socket for a flat cable is the system's, unless the sheet says that the panel has it. */
    private static boolean isOnTheSystemsSide(String number, ConnectorFamily family, Label label) {
        return family.flat() ? label == Label.NONE : family.isCablePlug(number);
    }

    /** The last label counts, but "connector" after "mating" is still the mate. */
    private static Label labelBefore(Remark remark, int end, Label carried) {
        int mating = lastBefore(MATING, remark, end);
        int panel = lastBefore(ON_THE_PANEL, remark, end);
        int subject = lastBefore(SUBJECT, remark, end);
        if (lastBefore(CHIP, remark, end) > Math.max(mating, Math.max(panel, subject))) {
            return Label.CHIP;
        }
        if (mating > panel) {
            return Label.MATE;
        }
        boolean inherits = carried == Label.MATE ? panel < 0 : panel < 0 && subject < 0;
        return inherits ? carried : Label.PART;
    }

    private static int lastBefore(Pattern label, Remark remark, int end) {
        return label.matcher(remark.words())
                .region(0, end)
                .results()
                .mapToInt(MatchResult::end)
                .max()
                .orElse(-1);
    }

    private static List<MatchResult> numbersIn(String text) {
        String withoutMakers =
                MAKER.matcher(text).replaceAll(name -> " ".repeat(name.group().length()));
        return PART.matcher(HYPHEN_AFTER_A_GAP.matcher(withoutMakers).replaceAll(" "))
                .results()
                .filter(number ->
                        !NO_PART.matcher(number.group()).matches() && !Signals.looksLikeSymbol(number.group()))
                .toList();
    }

    private static @Nullable String makerNear(MatchResult number, Remark remark) {
        return MAKER.matcher(remark.text())
                .results()
                .min(Comparator.comparingInt(
                        maker -> Math.max(maker.start() - number.end(), number.start() - maker.end())))
                .map(MatchResult::group)
                .orElse(null);
    }
}
