package org.panelbase.datasheet.facts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbase.datasheet.draft.DraftFinding;
import org.panelbase.datasheet.draft.DraftNotes;
import org.panelbase.datasheet.draft.Field;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.table.Datasheet;
import org.panelbase.datasheet.table.Line;
import org.panelbase.spec.SpecValue;
import org.panelbase.text.wording.Phrases;

/** Finds the model number: the code that the cover labels so, or that the sheet repeats most, with its suffix. */
public final class ModelNumber {
    private static final Pattern CODE = Phrases.named("identity.code");
    private static final Pattern NOT_A_MODEL = Phrases.named("identity.not-a-model");
    private static final Pattern MODEL_LABEL = Phrases.named("identity.model-label");
    private static final Pattern OTHER_LABEL = Phrases.named("identity.other-label");
    private static final Pattern SUFFIX = Phrases.named("identity.suffix");
    private static final Pattern SPACED_SUFFIX = Phrases.named("identity.spaced-suffix");
    private static final Pattern SPACED_HYPHEN = Pattern.compile("(?<=[A-Z\\d]{4}) ?--? ?(?=[A-Z\\d]+\\b)");
    private static final Pattern USUAL_SHAPE = Phrases.named("identity.usual-model");
    private static final Pattern TITLE_ENDING = Phrases.named("identity.after-a-title");
    private static final int COVER_ROWS = 120;
    private static final int MIN_LENGTH = 6;
    private static final int LABELLED = 12;
    private static final int MAX_SCORE_FOR_REPEATS = 6;
    private static final Pattern VARIANT = Phrases.named("identity.variant");
    private static final Pattern OF_A_PART = Phrases.named("identity.of-a-bought-part");
    private static final int LINES_SEARCHED = 3000;

    private record Candidate(String code, Row row, int score) {}

    private ModelNumber() {}

    /** Empty if the sheet does not tell. */
    public static String read(Datasheet sheet, DraftNotes notes) {
        List<Row> cover =
                sheet.lines().stream().limit(COVER_ROWS).map(Line::row).toList();
        List<Candidate> candidates = new ArrayList<>();
        for (int index = 0; index < cover.size(); index++) {
            candidates.addAll(in(
                    cover.get(index),
                    index == 0 ? "" : cover.get(index - 1).words(),
                    index < COVER_ROWS / 4 ? 2 : 0,
                    sheet));
        }
        sheet.running().stream().limit(COVER_ROWS).forEach(row -> candidates.addAll(in(row, "", 4, sheet)));
        candidates.removeIf(candidate -> candidate.score() < 3);
        candidates.sort(Comparator.comparingInt(Candidate::score).reversed());
        if (candidates.isEmpty()) {
            notes.report(DraftFinding.Code.IDENTITY_MISSING, "model", "No model number was found.");
            return "";
        }
        Candidate best = filledIn(candidates.get(0), candidates, sheet);
        candidates.removeIf(other -> other.code().contains("*"));
        String model = withSuffix(longest(best, candidates), cover);
        List<Field.Alternative> rivals = candidates.stream()
                .filter(other -> other.score() > best.score() - LABELLED / 2 && !model.startsWith(other.code()))
                .collect(
                        Collectors.toMap(Candidate::code, other -> other, (first, second) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .limit(3)
                .map(other -> new Field.Alternative(
                        SpecValue.ofText(other.code()), other.row().place(), DraftNotes.quote(other.row())))
                .toList();
        String doubt = model.contains("*")
                ? "The stars stand for a variant, which the sheet does not name."
                : !rivals.isEmpty()
                        ? "The sheet also gives another number."
                        : best.score() < MAX_SCORE_FOR_REPEATS ? "Nothing labels it as the model." : null;
        notes.read("model", best.row(), doubt, rivals);
        return model;
    }

    private static List<Candidate> in(Row row, String above, int bonus, Datasheet sheet) {
        List<Candidate> found = new ArrayList<>();
        String text = SPACED_HYPHEN.matcher(row.text()).replaceAll("-");
        Matcher code = CODE.matcher(text);
        int from = 0;
        while (code.find()) {
            String printed = code.group();
            if (printed.length() >= MIN_LENGTH
                    && !row.has(OF_A_PART)
                    && !NOT_A_MODEL.matcher(printed).matches()
                    && printed.chars().filter(Character::isDigit).count() > 1) {
                String before = Printed.words(text.substring(from, code.start()));
                long repeats = sheet.lines().stream()
                        .limit(LINES_SEARCHED)
                        .filter(line -> line.text().contains(printed))
                        .limit(MAX_SCORE_FOR_REPEATS)
                        .count();
                found.add(new Candidate(
                        printed,
                        row,
                        bonus
                                + (int) repeats
                                + shapeScore(printed, text.substring(code.end()))
                                + labelScore(before.isEmpty() && above.length() < 30 ? above : before)));
                from = code.end();
            }
        }
        return found;
    }

    /** A cover may print stars in place of a variant's code, where the page heads print the code. */
    private static Candidate filledIn(Candidate best, List<Candidate> candidates, Datasheet sheet) {
        String shape = best.code().replace(".", "\\.").replace("*", "\\w");
        return candidates.stream()
                .filter(other -> other.code().matches(shape))
                .min(Comparator.comparing(
                        other -> !other.equals(best) && !sheet.running().contains(other.row())))
                .orElse(best);
    }

    /** Most makers write a few letters and then the size; a title may put "specification" after the number. */
    private static int shapeScore(String code, String after) {
        return (USUAL_SHAPE.matcher(code).matches() ? 3 : 0)
                + (TITLE_ENDING.matcher(after).matches() ? 5 : 0);
    }

    private static int labelScore(String before) {
        String near = before.substring(Math.max(0, before.length() - 28));
        return OTHER_LABEL.matcher(near).find()
                ? -LABELLED / 2
                : MODEL_LABEL.matcher(near).find() ? LABELLED : 0;
    }

    /**
     * A cover may give the bare model, and the header the one with its suffix. A document or version number does not
     * count as a suffix.
     */
    private static Candidate longest(Candidate best, List<Candidate> candidates) {
        return candidates.stream()
                .filter(other -> other.code().startsWith(best.code())
                        && VARIANT.matcher(other.code().substring(best.code().length()))
                                .matches())
                .findFirst()
                .orElse(best);
    }

    private static String withSuffix(Candidate model, List<Row> cover) {
        for (Row row : cover) {
            Matcher suffix = SUFFIX.matcher(row.text());
            if (suffix.find() && !model.code().endsWith(suffix.group(1))) {
                return model.code() + "-" + suffix.group(1);
            }
        }
        int next = cover.indexOf(model.row()) + 1;
        if (next > 0
                && next < cover.size()
                && model.row().text().endsWith(model.code())
                && cover.get(next).text().matches("- ?[A-Z\\d]{3}")) {
            return model.code() + cover.get(next).text().replace(" ", "");
        }
        String text = model.row().text();
        int at = text.indexOf(model.code());
        Matcher spaced = SPACED_SUFFIX
                .matcher(text)
                .region(at < 0 ? text.length() : at + model.code().length(), text.length());
        return spaced.lookingAt() && !text.startsWith(".", spaced.end())
                ? model.code() + " " + spaced.group(1)
                : model.code();
    }
}
