package org.panelbase.edid.paste;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A file for Verilog's $readmemh or $readmemb that sets addresses with "@". One without them is plain rows. */
final class MemoryFileForm {
    private static final Pattern ADDRESS = Pattern.compile("[>\\s]*+@\\p{XDigit}{1,8}\\b");
    private static final Pattern WORD = Pattern.compile("@\\p{XDigit}{1,8}|\\p{XDigit}{1,2}|[01]{8}");
    private static final int MAX_WORDS = DumpSplitter.MAX_DUMP;

    private MemoryFileForm() {}

    static List<ByteRun> read(PastedLines lines) {
        var image = new MemoryImage(lines, true);
        int index = 0;
        while (index < lines.count()) {
            int end = index;
            if (lines.get(index).indexOf('@') >= 0
                    && ADDRESS.matcher(lines.get(index)).lookingAt()) {
                int start = index;
                while (start > 0 && !lines.get(start - 1).isBlank() && isData(lines.get(start - 1))) {
                    start--;
                }
                while (end < lines.count() && isData(lines.get(end))) {
                    end++;
                }
                readFile(IntStream.range(start, end).toArray(), lines, image);
            }
            index = Math.max(index + 1, end);
        }
        return image.runs();
    }

    private static void readFile(int[] indices, PastedLines lines, MemoryImage image) {
        long address = 0;
        for (int index : indices) {
            for (String word : wordsOf(lines.get(index))) {
                if (word.startsWith("@")) {
                    address = Long.parseLong(word.substring(1), 16);
                } else if (address < DumpSplitter.MAX_DUMP) {
                    image.put(address++, new byte[] {(byte) Digits.value(word, word.length() > 2 ? 2 : 16)}, index);
                }
            }
        }
        image.end();
    }

    private static boolean isData(String line) {
        return wordsOf(line).stream().allMatch(word -> WORD.matcher(word).matches());
    }

    private static List<String> wordsOf(String line) {
        int comment = line.indexOf("//");
        return Digits.words((comment < 0 ? line : line.substring(0, comment)).replace("_", ""), ">", MAX_WORDS);
    }
}
