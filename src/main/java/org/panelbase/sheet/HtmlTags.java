package org.panelbase.sheet;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;

/** Splits HTML into tags and text as it streams by. A parser that builds a tree takes many times the file's size. */
final class HtmlTags {
    /** @param name in lower case, and after a slash if the tag closes an element */
    record Tag(String name, String attributes) {
        private static final Pattern ATTRIBUTE =
                Pattern.compile("([^\\s=]++)(?:\\s*+=\\s*+(?:\"([^\"]*+)\"|'([^']*+)'|(\\S*+)))?");

        /** Present, and empty, for an attribute without a value. */
        Optional<String> attribute(String wanted) {
            return ATTRIBUTE
                    .matcher(attributes)
                    .results()
                    .filter(found -> found.group(1).equalsIgnoreCase(wanted))
                    .map(found -> Stream.of(found.group(2), found.group(3), found.group(4))
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElse(""))
                    .findFirst();
        }
    }

    private static final Pattern NAME = Pattern.compile("/?[^\\s/]*");
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** The library looks to the end of the text for each ampersand, so it is given one reference at a time. */
    private static final Pattern REFERENCE = Pattern.compile("&(?:#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|\\w{2,8});");

    private final Reader html;
    private int next;

    private HtmlTags(Reader html) throws IOException {
        this.html = html;
        this.next = html.read();
    }

    /** Comments, scripts and style sheets are left out. The text has its references resolved. */
    static void split(Reader html, Consumer<Tag> tags, Consumer<String> texts) throws IOException {
        var splitter = new HtmlTags(new BufferedReader(html));
        while (splitter.next >= 0) {
            texts.accept(splitter.text());
            if (splitter.next >= 0) {
                splitter.tag().ifPresent(tags);
            }
        }
    }

    /** Up to the name of the next tag. */
    private String text() throws IOException {
        var text = new StringBuilder();
        while (next >= 0) {
            char character = take();
            if (character == '<' && (Character.isLetter(next) || "/!?".indexOf(next) >= 0)) {
                break;
            }
            SheetLimits.checkRowLength(text.append(character).length());
        }
        return REFERENCE
                .matcher(SPACE.matcher(text).replaceAll(" "))
                .replaceAll(reference -> Matcher.quoteReplacement(
                        reference.group().equals("&apos;") ? "'" : StringEscapeUtils.unescapeHtml4(reference.group())));
    }

    private Optional<Tag> tag() throws IOException {
        var content = new StringBuilder();
        char quote = 0;
        char lastSign = 0;
        while (next >= 0 && (next != '>' || quote != 0)) {
            char character = take();
            SheetLimits.checkRowLength(content.append(character).length());
            if (content.length() == 3 && content.indexOf("!--") == 0) {
                skipPast("-->");
                return Optional.empty();
            }
            if (character == quote) {
                quote = 0;
            } else if (quote == 0 && lastSign == '=' && (character == '"' || character == '\'')) {
                quote = character;
            }
            lastSign = Character.isWhitespace(character) ? lastSign : character;
        }
        take();
        String name = NAME.matcher(content).results().findFirst().orElseThrow().group();
        var tag = new Tag(name.toLowerCase(Locale.ROOT), content.substring(name.length()));
        if ((tag.name().equals("script") || tag.name().equals("style"))
                && !tag.attributes().endsWith("/")) {
            skipPast("</" + tag.name());
            skipPast(">");
        }
        return Optional.of(tag);
    }

    private void skipPast(String end) throws IOException {
        var last = new StringBuilder(" ".repeat(end.length()));
        while (next >= 0 && !end.contentEquals(last)) {
            last.deleteCharAt(0).append(Character.toLowerCase(take()));
        }
    }

    private char take() throws IOException {
        char taken = (char) next;
        next = html.read();
        return taken;
    }
}
