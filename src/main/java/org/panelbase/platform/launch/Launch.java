package org.panelbase.platform.launch;

import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.nio.file.Path;
import java.util.Map;
import org.panelbase.platform.database.StartupFailure;

/** Hands what it settles to Quarkus as system properties, which rank above all other settings. */
public final class Launch {
    private Launch() {}

    /** Throws a {@link StartupFailure} if a setting cannot be used. */
    public static void prepare() {
        Path file = PathSettings.path("the working directory", System.getProperty("user.dir"))
                .resolve(".env");
        Map<String, String> lines = DotEnv.read(file);
        DotEnvSource.use(file);
        SmallRyeConfig settings =
                usualSources().withSources(DotEnvSource.of(lines)).build();

        PathSettings.check(settings);
        new FormerReading(settings, lines.isEmpty() ? settings : usualSources().build())
                .stillNeeded()
                .forEach(System::setProperty);
        TemporaryFolder.install();
    }

    private static SmallRyeConfigBuilder usualSources() {
        return new SmallRyeConfigBuilder().addDefaultSources().addDefaultInterceptors();
    }
}
