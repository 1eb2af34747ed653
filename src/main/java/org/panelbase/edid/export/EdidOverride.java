package org.panelbase.edid.export;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.panelbase.edid.Edid;
import org.panelbase.text.BadInput;

/**
 * An EDID for an operating system to use in place of the one that it reads from a display.
 *
 * @param name of the firmware file and of the display in Windows; reduced to letters, digits, dots and hyphens
 * @param connector the output under Linux, such as eDP-1
 * @param device the hardware ID of the display under Windows, such as AUO70ED
 * @param remarks what whoever installs it should know, a sentence each
 */
public record EdidOverride(Edid edid, String name, String connector, String device, List<String> remarks) {
    /** A fixed date, so that the same EDID gives the same file. */
    private static final LocalDateTime DATE = LocalDateTime.of(2020, 1, 1, 0, 0);

    private static final int MAX_NAME = 60;

    private static final String README = """
            %1$s

            1. Copy edid/%2$s.bin to /lib/firmware/edid/.
            2. If the graphics driver loads from the initramfs, add the file to the initramfs too.
            3. Check the output's name: /sys/class/drm/card0-%3$s stands for %3$s.
            4. Add this to the kernel's command line, and restart:

               %4$s

            If the screen stays dark, take the parameter out again in the boot menu.
            """;

    private static final String INF = """
            %1$s
            ; This file is not signed, so Windows installs it only while it does not enforce driver signatures.
            ; In Device Manager, update the monitor's driver with "Have Disk", and restart. Uninstall it there to undo.

            [Version]
            Signature="$WINDOWS NT$"
            Class=Monitor
            ClassGuid={4d36e96e-e325-11ce-bfc1-08002be10318}
            Provider=%%Provider%%
            DriverVer=01/01/2020,1.0.0.0
            PnpLockdown=1

            [Manufacturer]
            %%Provider%%=Displays,NTx86,NTamd64,NTarm64

            [Displays.NTx86]
            %%Display%%=Override,MONITOR\\%2$s

            [Displays.NTamd64]
            %%Display%%=Override,MONITOR\\%2$s

            [Displays.NTarm64]
            %%Display%%=Override,MONITOR\\%2$s

            [Override]

            [Override.HW]
            DelReg=Override.Remove
            AddReg=Override.Blocks

            [Override.Remove]
            HKR,EDID_OVERRIDE

            [Override.Blocks]
            %3$s

            [Strings]
            Provider="Panelbase"
            Display="%4$s (EDID override)"
            """;

    public EdidOverride {
        name = name.replaceAll("[^A-Za-z0-9.]+", "-").replaceAll("^[-.]+", "").toLowerCase(Locale.ROOT);
        name = name.isEmpty() ? "display" : name.substring(0, Math.min(name.length(), MAX_NAME));
        connector = connector.strip().replaceFirst("^card\\d+-", "");
        device = device.strip().replaceFirst("(?i)^(?:MONITOR|DISPLAY)\\\\", "");
        remarks = List.copyOf(remarks);
        if (!connector.matches("[A-Za-z]{2,12}(?:-[A-Z])?(?:-\\d{1,3}){1,4}")) {
            throw BadInput.parameter("connector", "Must name an output as Linux does, such as eDP-1 or HDMI-A-1.");
        }
        if (!device.matches("[\\w@^]{3,32}")) {
            throw BadInput.parameter(
                    "device", "Must be the display's hardware ID, such as AUO70ED or Default_Monitor.");
        }
    }

    public String kernelParameter() {
        return "drm.edid_firmware=" + connector + ":edid/" + name + ".bin";
    }

    /** A zip of the firmware file, and of the steps with the kernel parameter. */
    public byte[] forLinux() {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            put(zip, "edid/" + name + ".bin", edid.bytes());
            put(
                    zip,
                    "README.txt",
                    README.formatted(String.join("\n", remarks), name, connector, kernelParameter())
                            .getBytes(UTF_8));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /** A monitor INF, with a registry value for each block. */
    public byte[] forWindows() {
        byte[] bytes = edid.bytes();
        HexFormat hex = HexFormat.ofDelimiter(",").withPrefix("0x").withUpperCase();
        String blocks = IntStream.range(0, bytes.length / Edid.BLOCK_SIZE)
                .mapToObj(number -> "HKR,EDID_OVERRIDE,\"" + number + "\",0x00000001,"
                        + hex.formatHex(bytes, number * Edid.BLOCK_SIZE, (number + 1) * Edid.BLOCK_SIZE))
                .collect(Collectors.joining("\n"));
        String comments = remarks.stream().map(EdidOverride::comment).collect(Collectors.joining("\n"));
        return INF.formatted(comments, device, blocks, name)
                .replace("\n", "\r\n")
                .getBytes(US_ASCII);
    }

    /** One line of ASCII. A backslash would continue it on the next. */
    private static String comment(String remark) {
        return "; "
                + Normalizer.normalize(remark.replace('×', 'x'), Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", "")
                        .replaceAll("[“”]", "\"")
                        .replaceAll("[^ -\\[\\]-~]", "?");
    }

    private static void put(ZipOutputStream zip, String path, byte[] content) throws IOException {
        var entry = new ZipEntry(path);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
