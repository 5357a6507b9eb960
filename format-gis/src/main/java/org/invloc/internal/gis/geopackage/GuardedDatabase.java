package org.invloc.internal.gis.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;

/**
 * Opens a stranger's SQLite file. Nothing is written to it or beside it. A layer may be a view, which is a program, so
 * the work that it may do and the size of a value are limited.
 */
final class GuardedDatabase {
    private static final int LONGEST_VALUE = 4 << 20;
    private static final int STEPS_PER_CALL = 1000;

    /** Reading a table takes less than one step of SQLite's machine for each byte. */
    private static final long STEPS_PER_BYTE = 20;

    private static final long FREE_STEPS = 5_000_000;

    private GuardedDatabase() {}

    static Connection open(Path file) throws IOException, SQLException {
        // Edits that a GIS has saved may still lie in its log. Without one, "immutable" keeps SQLite from making one.
        Path log = file.resolveSibling(file.getFileName() + "-wal");
        long logBytes = Files.isRegularFile(log) ? Files.size(log) : 0;
        long allowedSteps = FREE_STEPS + STEPS_PER_BYTE * (Files.size(file) + logBytes);
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        Connection database = config.createConnection(
                "jdbc:sqlite:" + file.toUri().toASCIIString() + (logBytes > 0 ? "" : "?immutable=1"));
        try (Statement statement = database.createStatement()) {
            statement.execute("PRAGMA trusted_schema = OFF");
            statement.execute("PRAGMA cell_size_check = ON");
            database.unwrap(SQLiteConnection.class).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_VALUE);
            ProgressHandler.setHandler(database, STEPS_PER_CALL, new StepLimit(allowedSteps));
            return database;
        } catch (SQLException unusable) {
            database.close();
            throw unusable;
        }
    }

    /** Returns what a failure means for the user. */
    static String explain(SQLException fault) {
        if (fault.getErrorCode() == SQLiteErrorCode.SQLITE_TOOBIG.code) {
            return "a value in the GeoPackage is longer than the limit of " + (LONGEST_VALUE >> 20)
                    + " MiB. Remove its column.";
        }
        if (fault.getErrorCode() == SQLiteErrorCode.SQLITE_INTERRUPT.code) {
            return "the layer is a view that exceeds the limit of " + STEPS_PER_BYTE
                    + " steps for each byte of the file. Export it as a layer of its own.";
        }
        if (fault.getCause() != null) {
            return "SQLite, which reads GeoPackages, could not be started ("
                    + fault.getCause().getMessage()
                    + "). It needs a temporary folder from which programs may run. Or export the layer as a shapefile.";
        }
        return "the GeoPackage is damaged or locked (" + fault.getMessage()
                + "). Close it in other programs, or export it again.";
    }

    private static final class StepLimit extends ProgressHandler {
        private long stepsLeft;

        StepLimit(long steps) {
            stepsLeft = steps;
        }

        @Override
        protected int progress() {
            stepsLeft -= STEPS_PER_CALL;
            return stepsLeft < 0 ? 1 : 0;
        }
    }
}
