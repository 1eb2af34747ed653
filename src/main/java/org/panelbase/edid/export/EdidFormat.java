package org.panelbase.edid.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.panelbase.edid.block.Region;
import org.panelbase.text.BadInput;
import org.panelbase.text.Coded;

/** The forms in which an EDID's bytes can be downloaded. None of them changes a byte. */
public enum EdidFormat implements Coded {
    BIN("Binary", "bin", "application/octet-stream"),
    HEX("Hex", "hex", "text/plain;charset=UTF-8"),
    C_ARRAY("C array", "c", "text/plain;charset=UTF-8"),
    INTEL_HEX("Intel HEX", "ihex", "text/plain;charset=UTF-8");

    private static final int ROW = 16;
    private static final int C_ROW = 8;

    private final String label;
    private final String extension;
    private final String mediaType;

    EdidFormat(String label, String extension, String mediaType) {
        this.label = label;
        this.extension = extension;
        this.mediaType = mediaType;
    }

    public static EdidFormat ofExtension(String extension) {
        return Arrays.stream(values())
                .filter(format -> format.extension.equalsIgnoreCase(extension))
                .findFirst()
                .orElseThrow(() -> BadInput.notFound("An EDID can be had as .bin, .hex, .c or .ihex.", List.of()));
    }

    public String label() {
        return label;
    }

    public String extension() {
        return extension;
    }

    public String mediaType() {
        return mediaType;
    }

    public byte[] write(byte[] edid) {
        return switch (this) {
            case BIN -> edid.clone();
            case HEX -> rows(edid, ROW, HexFormat.ofDelimiter(" "), "", "\n").getBytes(UTF_8);
            case C_ARRAY -> cArray(edid).getBytes(UTF_8);
            case INTEL_HEX -> intelHex(edid).getBytes(UTF_8);
        };
    }

    private static String cArray(byte[] edid) {
        return "static const unsigned char edid[" + edid.length + "] = {\n"
                + rows(edid, C_ROW, HexFormat.ofDelimiter(", ").withPrefix("0x"), "\t", ",\n") + "};\n";
    }

    private static String rows(byte[] edid, int size, HexFormat format, String before, String after) {
        var text = new StringBuilder();
        for (int at = 0; at < edid.length; at += size) {
            text.append(before)
                    .append(format.formatHex(edid, at, Math.min(edid.length, at + size)))
                    .append(after);
        }
        return text.toString();
    }

    private static String intelHex(byte[] edid) {
        var text = new StringBuilder();
        for (int at = 0; at < edid.length; at += ROW) {
            int size = Math.min(ROW, edid.length - at);
            byte[] record = ByteBuffer.allocate(size + 5)
                    .put((byte) size)
                    .putShort((short) at)
                    .put((byte) 0)
                    .put(edid, at, size)
                    .array();
            record[record.length - 1] = (byte) Region.of(record).rightChecksum();
            text.append(':')
                    .append(HexFormat.of().withUpperCase().formatHex(record))
                    .append('\n');
        }
        return text.append(":00000001FF\n").toString();
    }
}
