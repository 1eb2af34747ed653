package org.panelbase.datasheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbase.datasheet.layout.Pages;
import org.panelbase.datasheet.layout.Row;
import org.panelbase.datasheet.layout.Unreadable;
import org.panelbase.text.wording.Phrases;

/** Tells whether a file's text can be read at all, and which of its pages cannot. */
final class Legibility {
    private static final int MIN_CHARACTERS_PER_PAGE = 40;
    private static final int MIN_CHARACTERS_TO_JUDGE = 150;
    private static final Pattern COMMON_WORD = Phrases.named("legibility.common-word");

    /** Real text has a common word in every 25 characters or so. */
    private static final int MAX_CHARACTERS_PER_WORD = 120;

    private final List<Integer> blank = new ArrayList<>();
    private final List<Integer> garbled = new ArrayList<>();
    private final int pages;

    Legibility(Pages document) {
        pages = document.count();
        Map<Integer, String> texts = document.body().stream()
                .collect(Collectors.groupingBy(Row::page, Collectors.mapping(Row::words, Collectors.joining(" "))));
        for (int page = 1; page <= pages; page++) {
            String text = texts.getOrDefault(page, "");
            if (text.length() < MIN_CHARACTERS_PER_PAGE) {
                blank.add(page);
            } else if (isGarbled(text)) {
                garbled.add(page);
            }
        }
    }

    /** Explains why almost nothing could be read from a file. The advice is for one that is pictures or gibberish. */
    Unreadable refusal(boolean pdf, String advice) {
        if (pdf && garbled.size() * 2 >= pages - blank.size() && !garbled.isEmpty()) {
            return new Unreadable(
                    Unreadable.Cause.GIBBERISH,
                    "The PDF's text layer is gibberish: its fonts do not say which letters they draw. " + advice);
        }
        if (pdf && blank.size() * 2 > pages) {
            return new Unreadable(
                    Unreadable.Cause.SCAN, "The PDF is a scan: its pages are pictures without text. " + advice);
        }
        return new Unreadable(
                Unreadable.Cause.NOT_A_DATASHEET,
                "The file does not read as a panel datasheet: it has no table of a display's size, resolution or optics.");
    }

    int pages() {
        return pages;
    }

    boolean isGarbled(int page) {
        return garbled.contains(page);
    }

    private static boolean isGarbled(String text) {
        long unknown = text.chars().filter(character -> character == '\uFFFD').count();
        int needed = text.length() / MAX_CHARACTERS_PER_WORD;
        return unknown * 4 > text.length()
                || (text.length() >= MIN_CHARACTERS_TO_JUDGE
                        && COMMON_WORD.matcher(text).results().limit(needed).count() < needed);
    }
}
