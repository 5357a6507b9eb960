package org.invloc.internal.gis.geopackage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sqlite.ProgressHandler;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;
import org.sqlite.SQLiteLimits;

/**
 * Opens a stranger's SQLite file as it was last committed. Nothing is written to it or beside it. A layer may be a view, which is a program, so
 * the work that it may do and the size of a value are limited.
 */
final class GuardedDatabase implements AutoCloseable {
    private static final int LONGEST_VALUE = 16 << 20;
    private static final int STEPS_PER_CALL = 1000;

    /** Reading a table takes less than one step of SQLite's machine for each byte. */
    private static final long STEPS_PER_BYTE = 20;

    private static final long FREE_STEPS = 5_000_000;

    /** The database, and the logs of its edits: that for those not yet merged, and that for undoing unfinished ones. */
    private static final List<String> SUFFIXES = List.of("", "-wal", "-journal");

    /** The byte of the header that is 2 if edits go to a write-ahead log. */
    private static final int WRITE_VERSION_AT = 18;

    private @Nullable Connection connection;
    private @Nullable Path copy;

    /** Returns a connection, which is closed with this. */
    Connection open(Path given) throws IOException, SQLException {
        // The logs lie beside the file itself, and not beside a link to it.
        Path file = given.toRealPath();
        long steps = FREE_STEPS + STEPS_PER_BYTE * (Files.size(file) + sizeOf(beside(file, "-wal")));
        // SQLite would make a log for a file that keeps one. Without any, all is in the file, which needs no locks.
        boolean isWhole = keepsLog(file) && sizeOf(beside(file, "-wal")) + sizeOf(beside(file, "-journal")) == 0;
        try {
            return connect(file, isWhole ? "?immutable=1" : "?readonly_shm=1", true, steps);
        } catch (SQLException fault) {
            int code = fault.getErrorCode();
            if (code != SQLiteErrorCode.SQLITE_READONLY.code && code != SQLiteErrorCode.SQLITE_CANTOPEN.code) {
                throw fault;
            }
        }
        // A program stopped in the middle of its edits. To recover from that, SQLite must write, so it gets a copy.
        close();
        Path recovered = Files.createTempDirectory("invloc-").resolve("copy");
        copy = recovered;
        for (String suffix : SUFFIXES) {
            if (Files.exists(beside(file, suffix))) {
                try (InputStream bytes = Files.newInputStream(beside(file, suffix))) {
                    Files.copy(bytes, beside(recovered, suffix));
                }
            }
        }
        return connect(recovered, "", false, steps);
    }

    @Override
    public void close() throws IOException, SQLException {
        if (connection != null) {
            connection.close();
        }
        if (copy != null) {
            for (String suffix : SUFFIXES) {
                Files.deleteIfExists(beside(copy, suffix));
            }
            Files.deleteIfExists(beside(copy, "-shm"));
            Files.delete(Objects.requireNonNull(copy.getParent()));
        }
    }

    private Connection connect(Path file, String parameters, boolean readOnly, long steps) throws SQLException {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(readOnly);
        Connection database =
                config.createConnection("jdbc:sqlite:" + file.toUri().toASCIIString() + parameters);
        connection = database;
        try (Statement statement = database.createStatement()) {
            statement.execute("PRAGMA trusted_schema = OFF");
            statement.execute("PRAGMA cell_size_check = ON");
            database.unwrap(SQLiteConnection.class).setLimit(SQLiteLimits.SQLITE_LIMIT_LENGTH, LONGEST_VALUE);
            ProgressHandler.setHandler(database, STEPS_PER_CALL, new StepLimit(steps));
            // One transaction, which starts with its first read, shows all queries the same state.
            database.setAutoCommit(false);
            statement.execute("PRAGMA schema_version");
        }
        return database;
    }

    private static boolean keepsLog(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] header = in.readNBytes(WRITE_VERSION_AT + 1);
            return header.length > WRITE_VERSION_AT && header[WRITE_VERSION_AT] == 2;
        }
    }

    private static Path beside(Path file, String suffix) {
        return file.resolveSibling(file.getFileName() + suffix);
    }

    private static long sizeOf(Path log) throws IOException {
        return Files.isRegularFile(log) ? Files.size(log) : 0;
    }

    /** Returns what a failure means for the user. */
    static String explain(SQLException fault) {
        if (fault.getErrorCode() == SQLiteErrorCode.SQLITE_TOOBIG.code) {
            return "a value in the GeoPackage is longer than the limit of " + (LONGEST_VALUE >> 20)
                    + " MiB. Remove its column, or simplify the geometry.";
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
