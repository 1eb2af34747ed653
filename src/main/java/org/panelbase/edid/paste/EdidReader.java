package org.panelbase.edid.paste;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.panelbase.edid.Edid;
import org.panelbase.edid.decode.EdidDecoder;
import org.panelbase.text.BadInput;
import org.panelbase.text.TextDecoder;

/** Finds the EDIDs in whatever a user sends: binary, or text in any usual form and encoding, amid other text. */
public final class EdidReader {
    public static final int MAX_BYTES = 5 << 20;
    public static final int MAX_EDIDS = 1000;

    private static final int SAMPLE = 256;

    private EdidReader() {}

    /**
     * The EDIDs in the order they stand; empty if there are none.
     *
     * @throws BadInput past a limit, or if a form is recognised but damaged beyond reading
     */
    public static List<Edid> find(byte[] body) {
        requireSize(body.length);
        List<Edid> binary = looksBinary(body) ? decodeAll(List.of(ByteRun.of(0, body))) : List.of();
        return binary.isEmpty() ? findInText(TextDecoder.decode(body)) : binary;
    }

    public static List<Edid> find(String text) {
        requireSize(text.length());
        return findInText(text);
    }

    /** Like {@link #find(byte[])}, but refuses a body that holds no EDID. */
    public static List<Edid> read(byte[] body) {
        List<Edid> found = find(body);
        if (found.isEmpty()) {
            throw BadInput.invalid(
                    body.length == 0
                            ? "Nothing was sent. An empty EDID file means that no display answered on that connector."
                            : "No EDID was found. One starts with the bytes 00 FF FF FF FF FF FF 00, in binary, hex,"
                                    + " decimal, octal or base64.");
        }
        return found;
    }

    /** Like {@link #read}, but refuses a body with several different EDIDs. */
    public static Edid readOne(byte[] body) {
        List<Edid> found = read(body);
        long different = found.stream().map(Edid::hex).distinct().count();
        if (different > 1) {
            throw BadInput.invalid("There are " + different + " different EDIDs here. Send one of them.");
        }
        return found.get(0);
    }

    static BadInput tooManyEdids() {
        return BadInput.tooLarge(
                "There are more than " + MAX_EDIDS + " EDIDs here. Send them in parts, or to the bulk route.");
    }

    private static List<Edid> findInText(String text) {
        var lines = new PastedLines(QuotedBytes.escaped(text));
        DecodedText.remove(lines);
        List<ByteRun> runs = new ArrayList<>();
        // Each form takes its lines away, so those with a grammar go first, and rows of bytes get what is left.
        runs.addAll(RecordForm.read(lines));
        runs.addAll(InfForm.read(lines));
        runs.addAll(Base64Form.read(lines));
        runs.addAll(RomForm.read(lines));
        runs.addAll(MemoryFileForm.read(lines));
        runs.addAll(TableForm.read(lines));
        runs.addAll(RowForm.read(lines));
        if (runs.isEmpty() && lines.anyHas("XX XX XX XX")) {
            throw BadInput.invalid(
                    "XX stands for a byte that could not be read, so the display did not answer. Check its"
                            + " power and cable, and the number of the bus.");
        }
        runs.sort(Comparator.comparingInt(ByteRun::line));
        return decodeAll(runs);
    }

    private static List<Edid> decodeAll(List<ByteRun> runs) {
        List<Edid> edids = new ArrayList<>();
        for (ByteRun run : runs) {
            new DumpSplitter(run).forEach((dump, remarks) -> {
                if (edids.size() == MAX_EDIDS) {
                    throw tooManyEdids();
                }
                edids.add(EdidDecoder.decode(dump, remarks));
            });
        }
        return edids;
    }

    /** No usual text encoding has 0xFF twice in a row; an EDID's header does, as does a read of an empty bus. */
    private static boolean looksBinary(byte[] body) {
        for (int index = 1; index < body.length; index++) {
            if (body[index] == (byte) 0xFF && body[index - 1] == (byte) 0xFF) {
                return true;
            }
        }
        return DumpSplitter.startsWithDamagedEdid(Arrays.copyOf(body, Math.min(body.length, SAMPLE)), 0);
    }

    private static void requireSize(int size) {
        if (size > MAX_BYTES) {
            throw BadInput.tooLarge("An EDID paste or file may have at most 5 MB.");
        }
    }
}
