package org.panelbase.account;

import io.quarkus.elytron.security.common.BcryptUtil;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.panelbase.database.Sql;
import org.panelbase.database.StartupOrder;

/** Makes the first account. */
@ApplicationScoped
class FirstAdmin {
    private final Sql sql;
    private final Optional<String> password;

    FirstAdmin(Sql sql, @ConfigProperty(name = "panelbase.admin-password") Optional<String> password) {
        this.sql = sql;
        this.password = password;
    }

    @Transactional
    void create(@Observes @Priority(StartupOrder.FIRST_DATA) StartupEvent start) {
        if (sql.firstTime("first admin")) {
            String chosen = password.orElseGet(() -> UUID.randomUUID().toString());
            var admin = new Account();
            admin.name = "admin";
            admin.password = BcryptUtil.bcryptHash(chosen);
            admin.roles = "viewer,editor,admin";
            admin.persist();
            if (password.isEmpty()) {
                Log.infof("The password of admin is %s. It is shown only now.", chosen);
            }
        }
    }
}
