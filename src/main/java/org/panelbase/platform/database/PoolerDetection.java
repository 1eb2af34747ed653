package org.panelbase.platform.database;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.inject.Singleton;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.jboss.logging.Logger;
import org.postgresql.PGConnection;

/**
 * Behind a pooler such as PgBouncer, each transaction may meet another session of the server, which does not know the
 * statements that the driver has prepared. There they are prepared anew each time.
 */
@Singleton
final class PoolerDetection implements AgroalPoolInterceptor {
    private static final Logger LOG = Logger.getLogger(PoolerDetection.class);

    /** A pooler greets its client with a process number of its own making. */
    @Override
    public void onConnectionCreate(Connection connection) {
        try (Statement statement = connection.createStatement();
                ResultSet process = statement.executeQuery("select pg_backend_pid()")) {
            PGConnection driver = connection.unwrap(PGConnection.class);
            if (process.next() && process.getInt(1) != driver.getBackendPID()) {
                driver.setPrepareThreshold(0);
            }
        } catch (SQLException lost) {
            LOG.debugf("A new connection failed, as its first user will learn: %s", lost);
        }
    }
}
