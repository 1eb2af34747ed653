package org.panelbase.app.account;

import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.config.Expressions;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.eclipse.microprofile.config.Config;
import org.panelbase.platform.database.Sql;
import org.panelbase.platform.database.StartupFailure;
import org.panelbase.platform.database.StartupOrder;

/** Makes the account {@code admin} in a new database, and gives it back to an operator who has lost it. */
@ApplicationScoped
class FirstAdmin {
    private static final String NAME = "admin";

    private final Sql sql;
    private final Accounts accounts;
    private final Optional<String> firstPassword;
    private final Optional<String> resetPassword;

    FirstAdmin(Sql sql, Accounts accounts, Config config) {
        this.sql = sql;
        this.accounts = accounts;
        this.firstPassword = literal(config, "panelbase.admin-password");
        this.resetPassword = literal(config, "panelbase.reset-admin-password");
    }

    @Transactional
    void provide(@Observes @Priority(StartupOrder.FIRST_DATA) StartupEvent start) {
        boolean first = sql.firstTime("first admin");
        if (resetPassword.isPresent()) {
            accounts.makeAdmin(NAME, legible(resetPassword.get()));
            Log.warn("The password of admin is reset. Unset PANELBASE_RESET_ADMIN_PASSWORD, or each start resets it.");
        } else if (first) {
            accounts.makeAdmin(NAME, firstPassword.map(FirstAdmin::legible).orElseGet(FirstAdmin::announcedPassword));
        }
    }

    /** A dollar sign in a password must not be read as a reference to another setting. */
    private static Optional<String> literal(Config config, String name) {
        return Expressions.withoutExpansion(() -> config.getOptionalValue(name, String.class));
    }

    /** Java reads the environment by the locale. Nobody could type what it makes of a letter that the locale lacks. */
    private static String legible(String password) {
        if (password.contains("\uFFFD")) {
            throw new StartupFailure("the password for admin has letters that this locale cannot spell."
                    + " Start with LC_ALL=C.UTF-8 in the environment, or put the password into .env.");
        }
        return password;
    }

    private static String announcedPassword() {
        String password = Secrets.random();
        Log.infof("Sign in as admin with the password %s (it is shown only this once)", password);
        return password;
    }
}
