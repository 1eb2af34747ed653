package org.panelbase.platform.launch;

import io.quarkus.runtime.annotations.StaticInitSafe;
import io.smallrye.config.EnvConfigSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.eclipse.microprofile.config.spi.ConfigSourceProvider;

/** Gives Quarkus the settings of {@link DotEnv}. A build gets none, so that no password is recorded in the package. */
@StaticInitSafe
public final class DotEnvSource implements ConfigSourceProvider {
    /** Above Quarkus's own reading of the file, and below the environment. */
    private static final int ORDINAL = 296;

    private static final String FILE = "dot-env.file";

    static void use(Path file) {
        System.setProperty(FILE, file.toString());
    }

    static ConfigSource of(Map<String, String> settings) {
        return new EnvConfigSource(settings, ORDINAL);
    }

    @Override
    public Iterable<ConfigSource> getConfigSources(ClassLoader loader) {
        String file = System.getProperty(FILE);
        return file == null ? List.of() : List.of(of(DotEnv.read(Path.of(file))));
    }
}
