package org.invloc.formats;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Nouns;
import org.invloc.api.SettingNames;
import org.invloc.formats.source.NamedInput;
import org.invloc.formats.spi.FileFormat;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.columns.WeightMatcher;
import org.invloc.internal.formats.detection.FormatCatalog;
import org.invloc.internal.formats.detection.TableFiles;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.header.ReadOptions.Switch;
import org.invloc.internal.formats.io.Dialect;
import org.jspecify.annotations.Nullable;

/**
 * Reads clients from delimited text, an {@code .xlsx} workbook, JSON, GeoJSON, TSPLIB, CVRPLIB or any other installed
 * {@link FileFormat}, gzipped or not. The content tells which; the name does not matter.
 *
 * <p>A file that could mean two things is refused, with the {@linkplain SettingNames setting} that settles it; each is a
 * method of the builder. Reading streams, and keeps nothing but the columns used. Immutable, and thread-safe if the listener of
 * progress is.
 */
public final class ClientReader {
    private final ReadOptions options;

    private ClientReader(ReadOptions options) {
        this.options = options;
    }

    /** Starts a reader that detects everything. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Reads a file.
     *
     * @throws InvalidInputException if it is missing, unreadable, wrong, ambiguous or beyond the limits
     */
    public ClientFile read(Path file) {
        return read(NamedInput.of(file));
    }

    /**
     * Reads a stream, and leaves it open. The name stands for it in messages.
     *
     * @throws InvalidInputException if it is unreadable, wrong, ambiguous or beyond the limits
     */
    public ClientFile read(InputStream in, String name) {
        return read(NamedInput.of(name, in));
    }

    /** Reads a file, bytes or a stream, as {@link #read(Path)} does. */
    public ClientFile read(NamedInput input) {
        return new ClientFile(TableFiles.read(input, options), options);
    }

    /** Reads as {@link #read(NamedInput)} does, and tells a listener the file's outline, also before a refusal. */
    public ClientFile read(NamedInput input, Consumer<FileOutline> listener) {
        return new ClientFile(TableFiles.read(input, options, seen -> listener.accept(FileOutline.of(seen))), options);
    }

    /**
     * Reads one weight for each of the clients, in their order, from a result in any {@link OutputFormat} or from any
     * table. A column {@code new_weight} beats {@code weight}. Rows are matched by id if both sides have unique ids,
     * and otherwise by order. Negative weights are read as they are. Where the clients have other {@link Nouns}, the
     * column goes by those, as {@code new_opening_cost} does.
     *
     * <p>Of the builder's settings, the column of the role {@code new_weight} must be in this file; the other columns
     * and the sheet are used if it has them. The delimiter, the decimal mark and the encoding apply to any table but
     * those that {@link ResultWriter} wrote.
     *
     * @throws InvalidInputException as {@link #read(Path)} does, or if the count, the ids or the coordinates differ
     *     from the clients'
     */
    public WeightFile readWeights(Path file, Clients clients) {
        return readWeights(NamedInput.of(file), clients);
    }

    /** Reads weights from a file, bytes or a stream, as {@link #readWeights(Path, Clients)} does. */
    public WeightFile readWeights(NamedInput input, Clients clients) {
        Nouns nouns = Nouns.of(clients);
        ReadOptions asked = options.forWeights();
        boolean isUsual = nouns.equals(Nouns.USUAL) || asked.columnOf(ColumnRole.NEW_WEIGHT) != null;
        ClientTable table =
                TableFiles.read(input, isUsual ? asked : asked.withRole(ColumnRole.NEW_WEIGHT, nouns.column("new_")));
        return new WeightFile(
                new WeightMatcher(table, clients).weights(), table.messages().warnings(), table.recorded());
    }

    /** Returns the installed formats, in the order in which they are asked. */
    public List<FileFormat> formats() {
        return FormatCatalog.load(options.classLoader()).formats();
    }

    ReadOptions options() {
        return options;
    }

    /** Collects the settings. Each method throws {@link InvalidInputException} for a bad value. Not thread-safe. */
    public static final class Builder {
        private final Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
        private final Set<ColumnRole> ignored = EnumSet.noneOf(ColumnRole.class);
        private @Nullable String sheet;
        private Dialect dialect = Dialect.UNKNOWN;
        private @Nullable LongConsumer progress;

        private final Set<Switch> switches = EnumSet.noneOf(Switch.class);
        private @Nullable ClassLoader classLoader;

        private Builder() {}

        /**
         * Says which column or property plays a role.
         *
         * @param role {@code id}, {@code x}, {@code y}, {@code lat}, {@code lon}, {@code weight}, {@code cost_increase},
         *     {@code cost_decrease}, {@code max_increase}, {@code max_decrease} or {@code new_weight}; for both
         *     coordinates in one column {@code lat_lon}, {@code lon_lat}, {@code x_y} or {@code point}; or one of {@link #moves}
         * @param name the column's name in any case and spacing, or else its number counted from one
         */
        public Builder column(String role, String name) {
            columns.put(ColumnRole.named(role), name);
            return this;
        }

        /** Leaves the column of a role unread and unmentioned. Coordinates cannot be ignored. */
        public Builder ignore(String role) {
            ColumnRole unread = ColumnRole.named(role);
            if (unread.isCoordinate()) {
                throw new InvalidInputException("The role " + unread.id() + " is a coordinate, and cannot be ignored.");
            }
            ignored.add(unread);
            return this;
        }

        /**
         * Accepts a file without coordinates, for use with a matrix of distances. See {@link Clients#hasPlaces}. The
         * EXPLICIT matrix of a TSPLIB file is then read too, and attached to the clients as their candidates.
         */
        public Builder placesOptional() {
            switches.add(Switch.PLACES_OPTIONAL);
            return this;
        }

        /** Reads x and y as longitude and latitude. A file whose x and y cannot be degrees is refused. */
        public Builder degrees() {
            switches.add(Switch.DEGREES);
            return this;
        }

        /** Reads x and y as a plane, although they look like degrees or stand beside a latitude and a longitude. */
        public Builder planar() {
            switches.add(Switch.PLANAR);
            return this;
        }

        /** Takes for clients the rows that are refused because they look like a total, a count, a comment or a failed geocode. */
        public Builder allRows() {
            switches.add(Switch.ALL_ROWS);
            return this;
        }

        /** Leaves out the rows that lack coordinates or a weight, with a warning in place of an error. */
        public Builder skipIncomplete() {
            switches.add(Switch.SKIP_INCOMPLETE);
            return this;
        }

        /**
         * Reads {@link ClientFile#groups} from a column, which may play another role too. No cell of it may be empty.
         *
         * @param column its name or number, as for {@link #column}
         */
        public Builder groupBy(String column) {
            columns.put(ColumnRole.GROUP, column);
            return this;
        }

        /**
         * Reads {@link ClientFile#mobility} from the roles {@code cost_east} to {@code cost_south} and {@code max_east} to
         * {@code max_south}. {@code move_cost} and {@code max_move} stand for all four, in {@link #ignore} too.
         */
        public Builder moves() {
            switches.add(Switch.MOVES);
            return this;
        }

        /** Reads {@link ClientFile#otherColumns}, and those of any sites, for output tables to keep. */
        public Builder otherColumns() {
            switches.add(Switch.OTHER_COLUMNS);
            return this;
        }

        /** Sets where to look for formats, in place of the thread's context class loader. */
        public Builder classLoader(ClassLoader loader) {
            classLoader = loader;
            return this;
        }

        /** Chooses a sheet or a layer by its name, or else by its number counted from one. */
        public Builder sheet(String sheet) {
            this.sheet = sheet;
            return this;
        }

        /** Sets what separates cells: one character, or {@code comma}, {@code semicolon}, {@code tab}, {@code bar} or {@code space}. */
        public Builder delimiter(String delimiter) {
            dialect = dialect.withDelimiter(delimiter);
            return this;
        }

        /** Sets the decimal mark: {@code .} or {@code point}, {@code ,} or {@code comma}. The other then groups digits. */
        public Builder decimal(String mark) {
            dialect = dialect.withDecimal(mark);
            return this;
        }

        /** Sets the encoding of text that has no byte-order mark, by any name that Java knows. */
        public Builder encoding(String encoding) {
            dialect = dialect.withEncoding(encoding);
            return this;
        }

        /** Sets who hears how many clients have been read: after every 65,536, on the reading thread. */
        public Builder progress(LongConsumer clientsRead) {
            progress = clientsRead;
            return this;
        }

        /** Makes the reader. */
        public ClientReader build() {
            return new ClientReader(new ReadOptions(
                    Map.copyOf(columns),
                    Set.copyOf(ignored),
                    sheet,
                    dialect,
                    progress,
                    ReadOptions.Purpose.CLIENTS,
                    Set.copyOf(switches),
                    classLoader));
        }
    }
}
