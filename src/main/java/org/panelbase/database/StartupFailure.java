package org.panelbase.database;

import io.quarkus.runtime.configuration.ConfigurationException;

/** Stops the start with one line. Quarkus prints this kind of exception without a stack trace. */
public final class StartupFailure extends ConfigurationException {
    public StartupFailure(String cause) {
        super("Panelbase cannot start: " + cause.strip().replaceAll("\\s*\\R\\s*", " "));
    }
}
