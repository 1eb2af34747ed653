package org.panelbase.datasheet.plain;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.datasheet.layout.Printed;

/** Strips what Markdown converters leave round the words: HTML tags, emphasis and LaTeX. */
final class Markup {
    private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>");
    private static final Pattern TAG =
            Pattern.compile("(?i)</?(?:su[bp]|[biup]|em|strong|span|div|font|img|a)(?: [^<>]{0,200})?>");
    private static final Pattern TAG_BEFORE_SUBSCRIPT = Pattern.compile(" (?=<su[bp]>)");
    private static final Pattern PICTURE =
            Pattern.compile("!\\[[^\\]]{0,200}]\\([^)]{0,300}\\)|<!--.{0,200}?-->|\\e\\[[\\d;]{0,12}m");
    private static final Pattern EMPHASIS = Pattern.compile("\\*\\*|`|^#{1,6} +|\\\\(?=[_*~#\\[\\]()+.-])");
    private static final Pattern FORMULA = Pattern.compile("\\${1,2}([^$]{1,200})\\${1,2}");
    private static final Pattern FORMULA_SYNTAX = Pattern.compile("\\\\(?:text|math[a-z]+)|[_^{}\\\\]");
    private static final Map<String, String> SYMBOLS = Map.of(
            "\\circ", "°", "\\pm", "±", "\\times", "×", "\\sim", "~", "\\mu", "µ", "\\theta", "θ", "\\Theta", "θ",
            "\\phi", "φ", "\\delta", "δ");
    private static final Map<String, String> ENTITIES =
            Map.of("&lt;", "<", "&gt;", ">", "&nbsp;", " ", "&amp;", "&", "&quot;", "\"");

    private Markup() {}

    static String strip(String marked) {
        String text = PICTURE.matcher(marked).replaceAll("");
        text = BREAK.matcher(TAG_BEFORE_SUBSCRIPT.matcher(text).replaceAll("")).replaceAll("\n");
        text = EMPHASIS.matcher(TAG.matcher(text).replaceAll("")).replaceAll("");
        text = FORMULA.matcher(text).replaceAll(formula -> Matcher.quoteReplacement(plain(formula.group(1))));
        return Printed.fold(replace(text, ENTITIES)).strip();
    }

    private static String plain(String formula) {
        return FORMULA_SYNTAX.matcher(replace(formula, SYMBOLS)).replaceAll("");
    }

    private static String replace(String text, Map<String, String> replacements) {
        String result = text;
        for (var replacement : replacements.entrySet()) {
            result = result.replace(replacement.getKey(), replacement.getValue());
        }
        return result;
    }
}
