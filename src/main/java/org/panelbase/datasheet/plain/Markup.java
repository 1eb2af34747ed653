package org.panelbase.datasheet.plain;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Printed;
import org.panelbase.text.Marks;

/** Strips what converters leave round the words: Markdown's marks, the halves of marks that a cell cuts off, and LaTeX. */
final class Markup {
    private static final Pattern LEFTOVERS = Pattern.compile("\\*\\*|`|^#{1,6} +|\\e\\[[\\d;]{0,12}m");
    private static final Pattern FORMULA = Pattern.compile("\\${1,2}([^$]{1,200})\\${1,2}");
    private static final Pattern FORMULA_SYNTAX = Pattern.compile("\\\\(?:text|math[a-z]+)|[_^{}\\\\]");
    private static final Map<String, String> SYMBOLS = Map.of(
            "\\circ", "°", "\\pm", "±", "\\times", "×", "\\sim", "~", "\\mu", "µ", "\\theta", "θ", "\\Theta", "θ",
            "\\phi", "φ", "\\delta", "δ");

    private Markup() {}

    static String strip(String marked) {
        String text = LEFTOVERS.matcher(Marks.offMarkdown(marked)).replaceAll("");
        text = FORMULA.matcher(text).replaceAll(formula -> Matcher.quoteReplacement(plain(formula.group(1))));
        return Printed.fold(text).strip();
    }

    private static String plain(String formula) {
        String text = formula;
        for (var symbol : SYMBOLS.entrySet()) {
            text = text.replace(symbol.getKey(), symbol.getValue());
        }
        return FORMULA_SYNTAX.matcher(text).replaceAll("");
    }
}
