package org.panelbase.testing;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.panelbase.app.catalog.Change;
import org.panelbase.app.catalog.PanelWriter;
import org.panelbase.platform.database.StartupOrder;

/** The tests' shared database starts with four panels. The packaged tests load the whole reference catalogue. */
@ApplicationScoped
class StarterPanels {
    void store(@Observes @Priority(StartupOrder.FIRST_DATA) StartupEvent start, PanelWriter writer) {
        writer.saveAll(Api.starters(), new Change("Panelbase", "Starter panel"));
    }
}
