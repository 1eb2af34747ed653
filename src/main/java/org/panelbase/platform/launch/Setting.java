package org.panelbase.platform.launch;

import io.smallrye.config.Expressions;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;

/** The settings that are looked at before Quarkus starts. */
enum Setting {
    DATA_DIR("panelbase.data-dir"),
    POSTGRES_DIR("panelbase.postgres-dir"),
    RESTORE_FROM("panelbase.restore-from"),
    TESSERACT("panelbase.tesseract"),
    /** Has no value here when the database is the embedded one. */
    DATABASE_URL("quarkus.datasource.jdbc.url"),
    DATABASE_USER("quarkus.datasource.username"),
    DATABASE_PASSWORD("quarkus.datasource.password");

    private final String key;

    Setting(String key) {
        this.key = key;
    }

    String key() {
        return key;
    }

    String variable() {
        return key.toUpperCase(Locale.ROOT).replaceAll("[.-]", "_");
    }

    Optional<String> in(Config settings) {
        return settings.getOptionalValue(key, String.class);
    }

    /** Without taking a dollar sign for a reference to another setting. */
    Optional<String> literallyIn(Config settings) {
        return Expressions.withoutExpansion(() -> in(settings));
    }
}
