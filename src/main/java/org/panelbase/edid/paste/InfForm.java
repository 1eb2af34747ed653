package org.panelbase.edid.paste;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.panelbase.edid.Edid;
import org.panelbase.text.BadInput;

/** The EDID_OVERRIDE lines of a Windows INF: a block's number, the registry's flag for binary data, and the bytes. */
final class InfForm {
    private static final Pattern OVERRIDE = Pattern.compile(
            "HKR\\s*+,\\s*+\"?EDID_OVERRIDE\"?\\s*+,\\s*+\"?(\\d{1,3})\"?\\s*+,\\s*+[%\\w]{1,40}\\s*+,",
            Pattern.CASE_INSENSITIVE);

    /** Forums wrap so long a line anywhere, and put spaces into it. */
    private static final Pattern NOT_VALUES = Pattern.compile(";.*|^[>+\\s]++|[\\s\\\\]");

    private static final Pattern VALUES =
            Pattern.compile("[\\p{XDigit}xX]{0,4},[\\p{XDigit}xX,]*+|[0xX]{0,2}\\p{XDigit}{1,2}");

    private InfForm() {}

    static List<ByteRun> read(PastedLines lines) {
        var image = new MemoryImage(lines, false);
        for (int index = 0; index < lines.count(); index++) {
            String line = lines.get(index);
            Matcher override = line.indexOf('_') < 0 ? null : OVERRIDE.matcher(line);
            if (override == null || !override.find()) {
                continue;
            }
            var values = new StringBuilder(valuesIn(line.substring(override.end())));
            int end = index + 1;
            while (VALUES.matcher(valuesIn(lines.get(end))).matches()) {
                values.append(valuesIn(lines.get(end++)));
            }
            lines.take(index, end);
            if (line.lastIndexOf(';', override.start()) < 0) {
                image.put(Long.parseLong(override.group(1)) * Edid.BLOCK_SIZE, block(values.toString(), index), index);
            }
        }
        return image.runs();
    }

    private static String valuesIn(String text) {
        return NOT_VALUES.matcher(text).replaceAll("");
    }

    private static byte[] block(String values, int line) {
        List<String> words = Digits.words(values, ",", Edid.BLOCK_SIZE + 1);
        if (words.size() > Edid.BLOCK_SIZE) {
            throw BadInput.invalid(
                    "The EDID_OVERRIDE on line " + (line + 1) + " has more than the 128 bytes of a block.");
        }
        byte[] bytes = new byte[words.size()];
        for (int index = 0; index < bytes.length; index++) {
            int value = Digits.value(Digits.unmarked(words.get(index)), 16);
            if (value < 0 || value > 0xFF) {
                throw BadInput.invalid("Value " + (index + 1) + " of the EDID_OVERRIDE on line " + (line + 1)
                        + " is not a byte in hex.");
            }
            bytes[index] = (byte) value;
        }
        return bytes;
    }
}
