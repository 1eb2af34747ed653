package org.panelbase.datasheet.pdf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.panelbase.text.wording.Phrases;

/**
 * Removes the horizontal text that is stamped over a document's pages: huge letters, a download site's address, and
 * words that stand at one spot in the middle of page after page. Slanted text never gets this far.
 */
final class Watermarks {
    /** A multiple of the page's usual font size. */
    private static final float HUGE = 2.6f;

    private static final float MAX_HEADING_POINTS = 20;
    private static final int MAX_GLYPHS_ON_A_COVER = 600;
    private static final int FIRST_PAGES = 2;
    private static final int MIN_REPEATS = 2;
    private static final float MARGIN = 0.17f;
    private static final Pattern ADDRESS = Phrases.named("layout.download-site");
    private static final Pattern WORD = Pattern.compile("\\p{L}{5}");

    private record Stamp(String text, int left, int baseline) {}

    private final Map<Stamp, Integer> pagesWith = new HashMap<>();
    private int pagesSeen;

    /** The pages must come in order, each with its glyphs in the order that they are drawn. */
    List<Glyph> removeFrom(List<Glyph> glyphs, RotatedPage view) {
        boolean cover = pagesSeen < FIRST_PAGES && glyphs.size() < MAX_GLYPHS_ON_A_COVER;
        float largest = cover ? Float.MAX_VALUE : largestBodySize(glyphs);
        List<Glyph> kept = new ArrayList<>(glyphs.size());
        Set<Stamp> stamps = new HashSet<>();
        int start = 0;
        for (int end = 1; end <= glyphs.size(); end++) {
            if (end == glyphs.size() || !follows(glyphs.get(end - 1), glyphs.get(end))) {
                List<Glyph> run = glyphs.subList(start, end);
                if (run.get(0).size() <= largest && !isStamp(run, view, stamps)) {
                    kept.addAll(run);
                }
                start = end;
            }
        }
        stamps.forEach(stamp -> pagesWith.merge(stamp, 1, Integer::sum));
        pagesSeen++;
        return kept;
    }

    private boolean isStamp(List<Glyph> run, RotatedPage view, Set<Stamp> stamps) {
        Glyph first = run.get(0);
        float down = first.baseline() / view.height();
        if (down < MARGIN || down > 1 - MARGIN) {
            return false;
        }
        String text = run.stream().map(Glyph::text).collect(Collectors.joining());
        if (!WORD.matcher(text).find()) {
            return false;
        }
        var stamp = new Stamp(text, Math.round(first.left()), Math.round(first.baseline()));
        stamps.add(stamp);
        int repeats = pagesWith.getOrDefault(stamp, 0);
        return (repeats >= MIN_REPEATS && repeats >= pagesSeen - 1)
                || ADDRESS.matcher(text).matches();
    }

    private static boolean follows(Glyph before, Glyph after) {
        float gap = after.left() - before.right();
        return Math.abs(after.baseline() - before.baseline()) < 0.5f
                && Math.abs(after.size() - before.size()) < 0.5f
                && Math.abs(gap) < before.size();
    }

    static float largestBodySize(List<Glyph> glyphs) {
        double[] sizes = glyphs.stream().mapToDouble(Glyph::size).sorted().toArray();
        return Math.max(MAX_HEADING_POINTS, (float) sizes[sizes.length / 2] * HUGE);
    }
}
