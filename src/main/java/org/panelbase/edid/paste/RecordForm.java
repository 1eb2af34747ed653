package org.panelbase.edid.paste;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.panelbase.text.BadInput;

/** Intel HEX and Motorola S-records, as EEPROM programmers save them: a length, an address, bytes and a checksum a line. */
final class RecordForm {
    private static final Pattern RECORD = Pattern.compile("(?<![\\w:])(:|S\\d)(\\w{6,520})\\s*+$");

    /** The bytes of the address in the records S0 to S9. */
    private static final int[] S_ADDRESS_SIZES = {2, 2, 3, 4, 0, 2, 3, 4, 3, 2};

    private static final int INTEL_OVERHEAD = 5;

    /** One line, which may be damaged. Its bytes are empty if they are not hex. */
    @SuppressWarnings("ArrayRecordComponent") // Records are neither compared nor handed out.
    private record RecordLine(String mark, byte[] bytes) {
        boolean isIntel() {
            return mark.equals(":");
        }

        /** How many bytes it lacks by its own count. */
        int shortfall() {
            return bytes.length == 0 ? -1 : (bytes[0] & 0xFF) + (isIntel() ? INTEL_OVERHEAD : 1) - bytes.length;
        }

        boolean isSound() {
            int sum = isIntel() ? 0 : 1;
            for (byte value : bytes) {
                sum += value;
            }
            return shortfall() == 0 && (sum & 0xFF) == 0 && bytes.length > dataStart();
        }

        boolean holdsData() {
            return bytes.length > dataStart() && (isIntel() ? bytes[3] == 0 : "S1 S2 S3".contains(mark));
        }

        long address() {
            long address = 0;
            for (int index = 1; index <= addressSize(); index++) {
                address = (address << Byte.SIZE) | (bytes[index] & 0xFF);
            }
            return address;
        }

        byte[] data() {
            return Arrays.copyOfRange(bytes, dataStart(), shortfall() == 0 ? bytes.length - 1 : bytes.length);
        }

        private int addressSize() {
            return isIntel() ? 2 : S_ADDRESS_SIZES[mark.charAt(1) - '0'];
        }

        private int dataStart() {
            return 1 + addressSize() + (isIntel() ? 1 : 0);
        }
    }

    private RecordForm() {}

    static List<ByteRun> read(PastedLines lines) {
        var image = new MemoryImage(lines, false);
        int lastSound = -2;
        for (int index = 0; index < lines.count(); index++) {
            RecordLine record = recordOn(lines.get(index));
            if (record == null) {
                continue;
            }
            boolean follows = lastSound == index - 1;
            boolean cutOff = follows && index + 1 == lines.count() && record.shortfall() > 0;
            if (record.isSound() || cutOff) {
                lastSound = index;
                lines.take(index, index + 1);
                if (!record.holdsData()) {
                    image.end();
                } else if (record.data().length > 0) {
                    image.put(record.address(), record.data(), index);
                }
            } else if (follows || isSound(lines.get(index + 1)) || (record.shortfall() == 0 && record.holdsData())) {
                throw BadInput.invalid(
                        "The " + (record.isIntel() ? "Intel HEX record" : "S-record") + " on line " + (index + 1)
                                + (record.shortfall() == 0
                                        ? " fails its own checksum."
                                        : " is not the hex digits that its length says.")
                                + " Copy it again.");
            }
        }
        return image.runs();
    }

    private static boolean isSound(String line) {
        RecordLine record = recordOn(line);
        return record != null && record.isSound();
    }

    private static @Nullable RecordLine recordOn(String line) {
        Matcher record = line.indexOf(':') < 0 && line.indexOf('S') < 0 ? null : RECORD.matcher(line);
        if (record == null || !record.find()) {
            return null;
        }
        return new RecordLine(
                record.group(1), Digits.are(record.group(2), 16) ? Digits.bytes(record.group(2)) : new byte[0]);
    }
}
