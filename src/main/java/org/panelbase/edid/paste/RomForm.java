package org.panelbase.edid.paste;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A ROM that is written as one statement for each address, in VHDL, Verilog, C or an Intel .mif file. */
final class RomForm {
    private static final String SPACE = "\\s{0,100}+";
    private static final String NUMBER =
            "(?:[xbo]?\"\\w{1,32}+\"|\\d{0,2}'\\w{2,34}+|\\d{1,2}#\\w{1,16}+#|\\d\\w{0,17}+)";
    private static final String WORD_START = "(?<![\\w\"'#])";
    private static final String VALUE = SPACE + "(?<value>\\{|[^,;{}()\\n]{1,60}+)";

    /** Each has an address, a value, and the name of what it is assigned to, which may be empty. */
    private static final List<Pattern> STATEMENTS = List.of(
            // 5 => x"FF", and when 5 => data <= x"FF";
            statement(WORD_START + addresses("to|downto|\\|") + SPACE + "=>" + SPACE + "(?:(?<name>\\w{1,60}+)" + SPACE
                    + "[<:]=)?" + VALUE),
            // 8'h05: data <= 8'hFF;
            statement(WORD_START + addresses(",") + SPACE + ":" + SPACE + "(?:begin\\b" + SPACE
                    + ")?(?<name>\\w{1,60}+)(?:\\[7:0])?" + SPACE + "<?=" + VALUE),
            // mem[5] = 8'hFF; and rom(5) <= x"FF";
            statement("(?<!\\w)(?<name>\\w{0,60}+)[\\[(] ?" + addresses("\\.\\.\\.") + " ?[\\])]" + SPACE
                    + "[<:]?=(?![=>])" + VALUE),
            // x"FF" when 5, and x"FF" when address = 5 else
            statement(WORD_START + "(?<name>)(?<value>" + NUMBER + ")\\s{1,100}+when\\s{1,100}+(?:\\(?\\w{1,60}+ ?= ?)?"
                    + addresses("to|\\|")));

    private static final Pattern MIF_STATEMENT =
            statement("(?<![\\w.])(?<name>)\\[?(?<address>\\p{XDigit}{1,16}+(?:\\.\\.\\p{XDigit}{1,16}+)?)]?" + SPACE
                    + ":" + VALUE + ";");
    private static final Pattern MIF_RADIX = statement("(ADDRESS|DATA)_RADIX ?= ?(HEX|BIN|OCT|DEC|UNS)");
    private static final Pattern CHOICE =
            statement("([\\w\"'#]++)(?:\\s*+(?:\\.{2,3}|(?:down)?to\\b)\\s*+([\\w\"'#]++))?");

    /** A few characters can name a range of any size. One so long is the unused end of a memory. */
    private static final int MAX_RANGE = 1024;

    private final StringBuilder code = new StringBuilder();
    private final int[] lineStarts;
    private final MemoryImage image;

    private RomForm(PastedLines lines) {
        image = new MemoryImage(lines, true);
        lineStarts = new int[lines.count()];
        for (int index = 0; index < lines.count(); index++) {
            lineStarts[index] = code.length();
            String line = lines.get(index);
            code.append(line, 0, Math.min(before("--", line), before("//", line)))
                    .append('\n');
        }
    }

    static List<ByteRun> read(PastedLines lines) {
        if (!lines.anyHas("=")
                || IntStream.range(0, lines.count()).mapToObj(lines::get).noneMatch(Header::mayGiveFf)) {
            return List.of();
        }
        var form = new RomForm(lines);
        STATEMENTS.forEach(statement -> form.readAll(statement, 10, 10));
        if (lines.anyHas("_RADIX") || lines.anyHas("_radix")) {
            form.readAll(MIF_STATEMENT, form.mifRadix("ADDRESS"), form.mifRadix("DATA"));
        }
        return form.image.runs();
    }

    private void readAll(Pattern pattern, int addressRadix, int valueRadix) {
        Matcher statement = pattern.matcher(code);
        String target = "";
        while (statement.find()) {
            String name = Objects.requireNonNullElse(statement.group("name"), "");
            if (!name.equals(target)) {
                image.end();
                target = name;
            }
            int value = numberOf(statement.group("value").strip(), valueRadix);
            boolean isByte = value >= 0 && value <= 0xFF;
            String address = statement.group("address").toLowerCase(Locale.ROOT);
            if (address.equals("others") || address.equals("default")) {
                image.endWith(isByte ? value : -1);
                continue;
            }
            putAll(address, addressRadix, isByte ? value : -1, lineAt(statement.start("value")));
        }
        image.end();
    }

    /** Gives a value, or -1 for one that is no byte, to each address and range of a list. */
    private void putAll(String choices, int radix, int value, int line) {
        Matcher choice = CHOICE.matcher(choices);
        while (choice.find()) {
            int from = numberOf(choice.group(1), radix);
            int to = choice.group(2) == null ? from : numberOf(choice.group(2), radix);
            if (from >= 0 && to >= 0) {
                int count = value < 0 ? 0 : Math.min(Math.abs(to - from), MAX_RANGE) + 1;
                image.put(Math.min(from, to), MemoryImage.filled(count, value), line);
            }
        }
    }

    /** -1 unless the text is one number. */
    private static int numberOf(String text, int plainRadix) {
        Literal literal = Literal.at(text, Words.start(text, 0));
        if (literal != null) {
            return literal.end() == text.length() && Words.start(text, 0) <= 1 && "~-!".indexOf(text.charAt(0)) < 0
                    ? literal.value()
                    : -1;
        }
        return Digits.value(text, plainRadix);
    }

    private int mifRadix(String of) {
        Matcher radix = MIF_RADIX.matcher(code);
        while (radix.find()) {
            if (radix.group(1).equalsIgnoreCase(of)) {
                return switch (radix.group(2).toUpperCase(Locale.ROOT)) {
                    case "HEX" -> 16;
                    case "OCT" -> 8;
                    case "BIN" -> 2;
                    default -> 10;
                };
            }
        }
        return 16;
    }

    private int lineAt(int position) {
        int found = Arrays.binarySearch(lineStarts, position);
        return found >= 0 ? found : -found - 2;
    }

    private static int before(String comment, String line) {
        int start = line.indexOf(comment);
        return start < 0 ? line.length() : start;
    }

    private static String addresses(String between) {
        return "(?<address>others|default|" + NUMBER + "(?:" + SPACE + "(?:" + between + ")" + SPACE + NUMBER
                + "){0,31}+)";
    }

    private static Pattern statement(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE);
    }
}
