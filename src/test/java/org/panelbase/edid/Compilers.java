package org.panelbase.edid;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.panelbase.testing.Prerequisite;

/** Runs the real tools on generated code. */
public final class Compilers {
    private Compilers() {}

    /** Compiles a device tree, refusing warnings, and gives it back as dtc decompiles it. */
    public static String deviceTree(String source, Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("panel.dts"), source);
        assertThat(run(folder, "dtc", "-o", "panel.dtb", "panel.dts")).isEmpty();
        return run(folder, "dtc", "-O", "dts", "panel.dtb");
    }

    /** Compiles a C program, refusing warnings, and gives what it prints. */
    public static String runC(String source, Path folder) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("panel.c"), source);
        run(folder, "gcc", "-std=c11", "-Wall", "-Werror", "-Wno-unused", "-o", "panel", "panel.c");
        return run(folder, folder.resolve("panel").toString());
    }

    private static String run(Path folder, String... command) throws IOException, InterruptedException {
        Prerequisite.requireProgram(command[0]);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
