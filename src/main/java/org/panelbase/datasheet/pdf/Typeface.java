package org.panelbase.datasheet.pdf;

import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.font.PDVectorFont;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;
import org.jspecify.annotations.Nullable;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.text.wording.Phrases;

/** Maps the character codes of one font to text. */
final class Typeface {
    private static final char PRIVATE_SYMBOLS = '\uF000';
    private static final String TICKED_DINGBATS = "nlþüýx¢¤R";
    private static final int USUAL_SHIFT = 29;
    private static final int UPPER_SYMBOL_SHIFT = 63;
    private static final int MIN_EVIDENCE = 3;
    private static final int MAX_SAMPLE_LENGTH = 2000;
    private static final Pattern COMMON_WORD = Phrases.named("legibility.telling-word");

    private final PDFont font;
    private final String name;
    private final Map<Integer, String> texts = new HashMap<>();
    private final Map<Integer, Boolean> blanks = new HashMap<>();
    private final StringBuilder unmapped = new StringBuilder();
    private @Nullable Integer shift;
    private boolean claimsIdentity;

    Typeface(PDFont font) {
        this.font = font;
        this.name = String.valueOf(font.getName()).toLowerCase(Locale.ROOT);
    }

    /** {@link Glyph#UNKNOWN} where the font does not tell. */
    String text(int code) {
        String text = texts.computeIfAbsent(code, this::lookUp);
        if (text.equals(Glyph.UNKNOWN) && unmapped.length() < MAX_SAMPLE_LENGTH) {
            unmapped.append((char) code);
        }
        return text;
    }

    /** The height of its letters, for a font size of 1. A Type 3 font draws on a scale of its own. */
    float height() {
        if (font instanceof PDType3Font drawn && drawn.getFontBBox() != null) {
            float height = Math.abs(
                    drawn.getFontBBox().getHeight() * drawn.getFontMatrix().getScaleY());
            return height > 0 ? height : 1;
        }
        return 1;
    }

    /**
     * Reads a code that the font does not map. Most fonts keep their Latin glyphs in ASCII order, so the codes are the
     * text shifted by a constant; a shift is believed when it spells several common words.
     */
    String recovered(int code) {
        if (name.contains("symbol")) {
            return greek(code + (code + USUAL_SHIFT <= '~' ? USUAL_SHIFT : UPPER_SYMBOL_SHIFT));
        }
        if (shift == null && !claimsIdentity) {
            return blanks.computeIfAbsent(code, this::drawsNothing) ? " " : Glyph.UNKNOWN;
        }
        int character = code + (shift == null ? 0 : shift);
        boolean known = character >= ' ' && (character <= '~' || (character == code && character > 0xA0));
        return known ? Printed.fold(Character.toString(character)) : Glyph.UNKNOWN;
    }

    void findShift() {
        if (shift != null) {
            return;
        }
        int[] codes = unmapped.chars().distinct().sorted().limit(MIN_EVIDENCE).toArray();
        // The lowest code that a run of text uses is nearly always its space.
        for (int space : codes) {
            var shifted = new StringBuilder();
            unmapped.chars().forEach(code -> shifted.append((char) (code - space + ' ')));
            long words = COMMON_WORD
                    .matcher(shifted.toString().toLowerCase(Locale.ROOT))
                    .results()
                    .map(MatchResult::group)
                    .distinct()
                    .count();
            if (words >= MIN_EVIDENCE) {
                shift = ' ' - space;
                return;
            }
        }
    }

    private boolean drawsNothing(int code) {
        try {
            return font.isEmbedded()
                    && font instanceof PDVectorFont outlines
                    && outlines.hasGlyph(code)
                    && outlines.getPath(code).getBounds2D().isEmpty();
        } catch (IOException | RuntimeException damagedFont) {
            return false;
        }
    }

    private String lookUp(int code) {
        String text = font.toUnicode(code);
        if (font instanceof PDType0Font
                && code <= 0xFF
                && Character.toString(code).equals(text)) {
            // PDF writers that have no Unicode map write an identity map, which is right only by luck.
            claimsIdentity = true;
            return Glyph.UNKNOWN;
        }
        if (text == null || text.isEmpty() || Character.isISOControl(text.charAt(0))) {
            return text != null && !text.isEmpty() && text.isBlank() ? " " : Glyph.UNKNOWN;
        }
        int symbol = text.charAt(0) - PRIVATE_SYMBOLS;
        if (symbol < 0 || symbol > 0xFF) {
            return Printed.fold(text);
        }
        if (name.contains("dings")) {
            return TICKED_DINGBATS.indexOf(symbol) >= 0 ? "■" : "□";
        }
        return greek(symbol);
    }

    private static String greek(int symbol) {
        String greek = GlyphList.getAdobeGlyphList().toUnicode(SymbolEncoding.INSTANCE.getName(symbol));
        return greek == null ? Glyph.UNKNOWN : Printed.fold(greek);
    }
}
