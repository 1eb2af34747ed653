package org.panelbase.text;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Takes the marks of Markdown, MediaWiki and HTML off the words of a table cell. A line break becomes a line feed.
 *
 * <p>It is stricter than a Markdown parser, since pin symbols are made of the same signs: {@code _RESET_}, {@code ~CS~}
 * and {@code RST*} stay as they are.
 */
public final class Marks {
    private static final String SIGNS = "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";

    /** Unicode's 32 noncharacters stand in for the signs that are meant literally, while the marks are taken off. */
    private static final String STAND_INS = IntStream.range(0, SIGNS.length())
            .mapToObj(index -> Character.toString(0xFDD0 + index))
            .collect(Collectors.joining());

    private static final Pattern ESCAPE_OR_CODE =
            Pattern.compile("\\\\(\\p{Punct})|(?<!`)(?:``(.{1,500}?)``|`([^`]{1,500})`)");
    private static final Pattern PICTURE_OR_FOOTNOTE =
            Pattern.compile("!\\[[^\\]]{0,200}]\\([^)]{0,300}\\)|\\[\\^\\w{1,20}]");
    /** "D[0](LSB)" is no link. */
    private static final Pattern LINK = Pattern.compile(
            "(?<!\\w)\\[((?:[^\\[\\]]|\\[[^\\[\\]]{0,20}]){1,200})]\\((?:[^()]|\\([^()]{0,100}\\)){0,300}\\)");

    private static final Pattern BOLD = Pattern.compile(
            "(?:(?<!\\w)\\*\\*|\\*\\*(?=\\w))(.{1,500}?)\\*\\*(?!\\*)|(?<!\\w)__(\\S.{0,500}?)__(?!\\w)");
    private static final Pattern ITALIC =
            Pattern.compile("(?<![\\w*])\\*([^\\s*),][^*]{0,500}+(?<![\\s(])\\*?)\\*(?![\\w*])");
    /** Only round a pin's number or several words: round one word, underscores may be part of a symbol. */
    private static final Pattern UNDERSCORED =
            Pattern.compile("(?<!\\w)_(\\d[\\d~,-]{0,20}|[^\\s_]{1,100} [^_]{1,500}(?<!\\s))_(?!\\w)");

    private static final Pattern NOWIKI = Pattern.compile("(?i)<nowiki>(.{0,500}?)</nowiki>|<nowiki ?/>");
    private static final Pattern WIKI_ASIDE = Pattern.compile(
            "(?is)<ref\\b[^<>]{0,200}/>|<ref\\b[^<>]{0,200}>.{0,1000}?</ref>|\\[\\[(?:file|image):[^\\]]{0,300}]]");
    private static final Pattern WIKI_LINK = Pattern.compile(
            "\\[\\[(?:[^\\[\\]|]{0,200}\\|)?([^\\[\\]]{1,200})]]|\\[https?://[^\\s\\]]{1,300} ?([^\\]]{0,200})]");
    private static final Pattern WIKI_EMPHASIS = Pattern.compile("'''(.{1,500}?)'''|''(.{1,500}?)''");

    private static final Pattern OVERLINE = Pattern.compile(
            "(?i)\\{\\{(?:overline|overbar)\\|([^{}|]{1,100})}}|<span [^<>]{0,100}overline[^<>]{0,100}>([^<>]{1,100})</span>");
    private static final Pattern COMMENT = Pattern.compile("<!--.{0,200}?-->");
    private static final Pattern BREAK = Pattern.compile("(?i)<br ?/?>");
    private static final Pattern SPACE_BEFORE_SUBSCRIPT = Pattern.compile(" (?=<su[bp]>)");
    private static final Pattern TAG = Pattern.compile(
            "(?i)</?(?:su[bp]|[abiup]|em|strong|span|div|font|img|code|tt|kbd|small|big|center)(?: [^<>]{0,200})?>");
    /** Not the numbers of control characters, of surrogates or past the end of Unicode. */
    private static final Pattern ENTITY = Pattern.compile(
            "&(?:[a-zA-Z][a-zA-Z\\d]{1,8}|#(?:3[2-9]|[4-9]\\d|[1-9]\\d{2,3})|#[xX](?:[2-9a-fA-F]\\p{XDigit}|[1-9]\\p{XDigit}{2,3}));");

    private Marks() {}

    public static String offMarkdown(String marked) {
        String text = ESCAPE_OR_CODE.matcher(marked).replaceAll(Marks::literal);
        text = unwrap(LINK, PICTURE_OR_FOOTNOTE.matcher(text).replaceAll(""));
        return offHtml(unwrap(UNDERSCORED, unwrap(ITALIC, unwrap(BOLD, text))));
    }

    public static String offWiki(String marked) {
        String text = NOWIKI.matcher(marked).replaceAll(Marks::literal);
        text = unwrap(WIKI_LINK, WIKI_ASIDE.matcher(text).replaceAll(""));
        // Twice, for italics within bold.
        return offHtml(unwrap(WIKI_EMPHASIS, unwrap(WIKI_EMPHASIS, text)));
    }

    /** A bar over a symbol says that it is active low, which a slash before it says in plain text. */
    private static String offHtml(String marked) {
        String text = OVERLINE.matcher(marked).replaceAll(symbol -> "/" + content(symbol));
        text = SPACE_BEFORE_SUBSCRIPT
                .matcher(COMMENT.matcher(text).replaceAll(""))
                .replaceAll("");
        text = TAG.matcher(BREAK.matcher(text).replaceAll("\n")).replaceAll("");
        text = ENTITY.matcher(text)
                .replaceAll(entity -> Matcher.quoteReplacement(StringEscapeUtils.unescapeHtml4(entity.group())));
        return StringUtils.replaceChars(text, STAND_INS, SIGNS).strip();
    }

    private static String unwrap(Pattern mark, String text) {
        return mark.matcher(text).replaceAll(Marks::content);
    }

    private static String literal(MatchResult match) {
        return StringUtils.replaceChars(Groups.joined(match), SIGNS, STAND_INS);
    }

    private static String content(MatchResult match) {
        return Matcher.quoteReplacement(Groups.joined(match));
    }
}
