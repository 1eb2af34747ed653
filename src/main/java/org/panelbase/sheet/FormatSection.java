package org.panelbase.sheet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The part of a {@link FormatCode} between two semicolons. */
record FormatSection(Kind kind, Predicate<BigDecimal> condition, NumberLook look) {
    enum Kind {
        NUMBER,
        TEXT,
        DATE,
        TIME
    }

    private static final Pattern TOKEN = Pattern.compile(
            "\"(?<quoted>[^\"]*)\"|\\\\(?<escaped>.)|\\[\\$(?<currency>[^]-]*)[^]]*]|\\[(?<elapsed>h+|m+|s+)]"
                    + "|\\[[^]]*]|[_*].|(?<code>General|E[-+][0#]+|\\?+/[?\\d]+|.)",
            Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern CONDITION = Pattern.compile("\\[(<=|>=|<>|<|>|=)(-?\\d{1,20}(?:\\.\\d{1,20})?)]");
    private static final Pattern PLACE = Pattern.compile("(?i)[0#?@]|General|E[-+][0#]+|\\?+/[?\\d]+");
    private static final Pattern DAY_FIELD = Pattern.compile("(?i)[dy]|mmm|^[^hs]*m[^hs]*$");
    private static final Pattern TIME_FIELD = Pattern.compile("(?i)[hs]");

    /** A piece of the code: text to show as it is, or a sign with a meaning. */
    private record Token(String text, boolean literal) {
        boolean is(String sign) {
            return !literal && text.equals(sign);
        }

        boolean isPlace() {
            return !literal && PLACE.matcher(text).matches();
        }
    }

    static FormatSection of(String code) {
        List<Token> tokens = tokens(code);
        Kind kind = kindOf(tokens);
        return new FormatSection(kind, conditionOf(code), lookOf(tokens));
    }

    private static List<Token> tokens(String code) {
        var tokens = new ArrayList<Token>();
        Matcher token = TOKEN.matcher(code);
        while (token.find()) {
            Stream.of("quoted", "escaped", "currency")
                    .map(token::group)
                    .filter(Objects::nonNull)
                    .forEach(text -> tokens.add(new Token(text, true)));
            Stream.of("elapsed", "code")
                    .map(token::group)
                    .filter(Objects::nonNull)
                    .forEach(text -> tokens.add(new Token(text, false)));
        }
        return tokens;
    }

    private static Kind kindOf(List<Token> tokens) {
        String signs = tokens.stream()
                .filter(token -> !token.literal())
                .map(Token::text)
                .collect(Collectors.joining());
        if (signs.contains("@")) {
            return Kind.TEXT;
        }
        // The only zeros in a time are the fractions of its seconds. Elsewhere they show letters to be a unit.
        if (PLACE.matcher(signs.replaceAll("(?i)s[.,]0+", "s")).find()) {
            return Kind.NUMBER;
        }
        if (DAY_FIELD.matcher(signs).find()) {
            return Kind.DATE;
        }
        return TIME_FIELD.matcher(signs).find() ? Kind.TIME : Kind.NUMBER;
    }

    private static Predicate<BigDecimal> conditionOf(String code) {
        Matcher condition = CONDITION.matcher(code);
        if (!condition.find()) {
            return figure -> true;
        }
        String relation = condition.group(1);
        var bound = new BigDecimal(condition.group(2));
        return figure -> relation.indexOf("<=>".charAt(figure.subtract(bound).signum() + 1)) >= 0;
    }

    private static NumberLook lookOf(List<Token> tokens) {
        int[] places = IntStream.range(0, tokens.size())
                .filter(at -> tokens.get(at).isPlace())
                .toArray();
        if (places.length == 0) {
            return NumberLook.PLAIN;
        }
        int start = places[0] > 0 && tokens.get(places[0] - 1).is(".") ? places[0] - 1 : places[0];
        int end = places[places.length - 1] + 1;
        int power = tokens.stream().anyMatch(token -> token.is("%")) ? 2 : 0;
        int after = end;
        for (;
                after < tokens.size()
                        && (tokens.get(after).is(",") || tokens.get(after).is("."));
                after++) {
            power -= tokens.get(after).is(",") ? 3 : 0;
        }
        List<Token> figure = tokens.subList(start, end);
        String prefix = joined(tokens.subList(0, start)).replaceFirst("^-$", "");
        String suffix = joined(tokens.subList(after, tokens.size()));
        if (figure.stream().anyMatch(token -> token.isPlace() && token.text().length() > 1)) {
            return new NumberLook(prefix, "0", 0, power, suffix);
        }
        List<Token> whole = figure.stream().takeWhile(token -> !token.is(".")).toList();
        long decimals = figure.stream()
                .skip(whole.size())
                .filter(token -> token.is("0"))
                .count();
        return new NumberLook(prefix, digitsOf(whole), (int) decimals, power, suffix);
    }

    /** Text between the digits is a part number's punctuation, unless it only groups thousands. */
    private static String digitsOf(List<Token> whole) {
        String digits = whole.stream()
                .filter(token -> !token.is(","))
                .map(token -> token.isPlace() && !token.is("0") ? "#" : token.text())
                .collect(Collectors.joining());
        return digits.startsWith("#") ? digits.replaceAll("[\\h'.,](?=[#0]{3}(?![#0]))", "") : digits;
    }

    private static String joined(List<Token> tokens) {
        return tokens.stream().map(Token::text).collect(Collectors.joining());
    }
}
