package org.panelbase.edid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.HexFormat;
import org.panelbase.edid.decode.EdidDecoder;

/** Builds EDIDs for tests. It starts from a sound 1920 × 1080 eDP panel of a maker that does not exist. */
public final class SampleEdid {
    public static final String FULL_HD = "143780b87038244010103e0058c110000018";
    public static final String DISPLAY_ID_TIMING = "03001450110184ff099f002f001f009f05760005000900";

    private static final String BASE = "00ffffffffffff00" + "1710341200000000" + "0a1e0104a5221378" + "02d1159e59539b27"
            + "1e50540000000101" + "0101010101010101" + "010101010101" + FULL_HD
            + "000000100000000000000000000000000000".repeat(3) + "0000";

    private byte[] bytes = HexFormat.of().parseHex(BASE);

    private SampleEdid() {}

    public static SampleEdid panel() {
        return new SampleEdid().text(2, 0xFE, "EXAMPLE").text(3, 0xFE, "EX156FHD-N10");
    }

    /** The product code is four hex digits, low byte first. */
    public static SampleEdid panel(String name, String productCode) {
        return panel().set(10, productCode).text(3, 0xFE, name);
    }

    public SampleEdid size(int widthMm, int heightMm) {
        return set(21, "%02x%02x".formatted((widthMm + 5) / 10, (heightMm + 5) / 10))
                .set(66, "%02x%02x%x%x".formatted(widthMm & 0xFF, heightMm & 0xFF, widthMm >> 8, heightMm >> 8));
    }

    /** Changes the first timing, and keeps its blanking. */
    public SampleEdid mode(int across, int down, int hertz) {
        int clock = (across + 184) * (down + 36) * hertz / 10_000;
        return set(
                54,
                "%02x%02x%02xb8%x0%02x24%x0"
                        .formatted(clock & 0xFF, clock >> 8, across & 0xFF, across >> 8, down & 0xFF, down >> 8));
    }

    public static SampleEdid of(byte[] bytes) {
        var sample = new SampleEdid();
        sample.bytes = bytes.clone();
        return sample;
    }

    public SampleEdid set(int offset, String hex) {
        byte[] values = HexFormat.of().parseHex(hex.replace(" ", ""));
        System.arraycopy(values, 0, bytes, offset, values.length);
        return this;
    }

    public SampleEdid descriptor(int index, String hex) {
        return set(54 + 18 * index, "00".repeat(18)).set(54 + 18 * index, hex);
    }

    public SampleEdid text(int index, int tag, String text) {
        String padded = (text + "\n" + " ".repeat(13)).substring(0, 13);
        return descriptor(index, "000000%02x00".formatted(tag) + HexFormat.of().formatHex(padded.getBytes(UTF_8)));
    }

    public SampleEdid extension(String hex) {
        int start = bytes.length;
        bytes = Arrays.copyOf(bytes, start + 128);
        bytes[126]++;
        return set(start, hex);
    }

    /** Adds a CTA-861 block with these data blocks. */
    public SampleEdid cta(String dataBlocks) {
        return extension("0203%02x00".formatted(4 + dataBlocks.replace(" ", "").length() / 2) + dataBlocks);
    }

    /** Adds a DisplayID block with these data blocks, and a right checksum of its own. */
    public SampleEdid displayId(String version, String dataBlocks) {
        int start = bytes.length;
        extension("70" + version + "790100" + dataBlocks);
        seal(bytes, start + 1, start + 126);
        return this;
    }

    /** With right block checksums. */
    public byte[] bytes() {
        byte[] sealed = bytes.clone();
        for (int start = 0; start < sealed.length; start += 128) {
            seal(sealed, start, start + 127);
        }
        return sealed;
    }

    public String hex() {
        return HexFormat.of().formatHex(bytes());
    }

    public Edid decode() {
        return EdidDecoder.decode(bytes());
    }

    private static void seal(byte[] bytes, int from, int checksum) {
        int sum = 0;
        for (int index = from; index < checksum; index++) {
            sum += bytes[index];
        }
        bytes[checksum] = (byte) -sum;
    }
}
