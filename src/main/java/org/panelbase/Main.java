package org.panelbase;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;
import org.panelbase.platform.database.StartupFailure;
import org.panelbase.platform.launch.Launch;

@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Quarkus would answer an unescaped character with an empty 400. LenientAddresses escapes it instead.
        System.setProperty("vertx.disableURIValidation", "true");
        try {
            Launch.prepare();
        } catch (StartupFailure failure) {
            System.err.println(failure.getMessage());
            System.exit(1);
        }
        Quarkus.run(arguments);
    }
}
