package org.invloc.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.formats.alignment.SiteMatrix;
import org.invloc.internal.formats.detection.TableFiles;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.matrix.MatrixFiles;
import org.invloc.internal.formats.matrix.MatrixRequest;
import org.invloc.internal.formats.matrix.MatrixRole;
import org.invloc.internal.formats.sites.SiteList;
import org.jspecify.annotations.Nullable;

/**
 * Reads the candidate sites of some clients: from files of sites, from a matrix of distances, or from both. With
 * neither, the candidates are the nodes of the clients' graph, or else the clients' own places. A matrix is a long or a
 * wide table, as text or a workbook, or the JSON answer of a routing service. Immutable and thread-safe.
 *
 * <pre>{@code
 * ClientReader reader = ClientReader.builder().placesOptional().build();
 * Clients towns = reader.read(Path.of("towns.csv")).clients();
 * Candidates depots = CandidateReader.builder(reader).matrix(Path.of("roads.csv")).build().read(towns).candidates();
 * Clients problem = towns.with(depots.toBuilder().count(3).build());
 * }</pre>
 */
public final class CandidateReader {
    private final ReadOptions options;
    private final List<NamedInput> sites;
    private final @Nullable NamedInput existing;
    private final @Nullable String existingSheet;
    private final @Nullable String sitesSheet;
    private final @Nullable NamedInput matrix;
    private final @Nullable String matrixKey;
    private final Map<MatrixRole, String> columns;

    private CandidateReader(Builder builder) {
        options = builder.options;
        sites = List.copyOf(builder.sites);
        existing = builder.existing;
        existingSheet = builder.existingSheet;
        sitesSheet = builder.sitesSheet;
        matrix = builder.matrix;
        matrixKey = builder.matrixKey;
        columns = Map.copyOf(builder.columns);
    }

    /** Starts a reader that takes the names of columns, the dialect and the encoding from the clients' reader. */
    public static Builder builder(ClientReader clientReader) {
        return new Builder(clientReader.options().forSites());
    }

    /** Tells whether a role is one of a matrix, and so for {@link Builder#column} rather than for the clients' reader. */
    public static boolean isRole(String role) {
        return MatrixRole.named(role).isPresent();
    }

    /**
     * Reads the files, and matches the matrix to the clients.
     *
     * @throws InvalidInputException if a file is missing, unreadable, wrong, ambiguous or beyond the limits, or if the
     *     matrix does not fit the clients and the sites
     */
    public CandidateFile read(Clients clients) {
        return read(clients, outline -> {});
    }

    /** Reads as {@link #read(Clients)} does, and tells a listener each file of sites' outline, also before a refusal. */
    public CandidateFile read(Clients clients, Consumer<FileOutline> listener) {
        List<Warning> warnings = new ArrayList<>();
        Candidates graph = clients.attachment(Candidates.class)
                .filter(nodes -> nodes.matrix().isPresent())
                .orElse(null);
        SiteList read = SiteList.read(
                sites,
                existing,
                existingSheet,
                options.withSheet(sitesSheet),
                clients,
                matrix != null || graph != null,
                seen -> listener.accept(FileOutline.of(seen)));
        warnings.addAll(read.warnings());
        if (matrix == null && (matrixKey != null || !columns.isEmpty())) {
            warnings.add(new Warning(
                    "unused-option",
                    "There is no `matrix`, so " + (matrixKey != null ? "`matrix-key`" : "a `column` for one")
                            + " does not apply."));
        }
        boolean isListed = !sites.isEmpty();
        SiteList all;
        Candidates.Builder candidates;
        if (matrix != null) {
            MatrixRequest request = new MatrixRequest(clients, isListed ? read : null, columns, matrixKey);
            SiteMatrix distances = readMatrix(matrix, request, warnings);
            all = isListed ? read : read.among(distances.siteIds(), request::key);
            candidates = withDistances(distances, all, clients);
        } else if (graph == null) {
            all = (isListed ? read : read.afterPlacesOf(clients)).placed();
            candidates = Candidates.builder(all.distinctIds()).places(all.places());
        } else if (isListed) {
            all = read;
            candidates = withDistances(SiteMatrix.ofNodes(graph, graph.matrix().orElseThrow(), all.ids()), all, clients)
                    .defaultCount(Math.min(graph.count(), all.ids().size()));
        } else {
            all = read.among(graph.ids(), UnaryOperator.identity());
            candidates = graph.toBuilder();
        }
        return new CandidateFile(candidates.existing(all.existingIds()).build(), all.columns(options), warnings);
    }

    private SiteMatrix readMatrix(NamedInput file, MatrixRequest request, List<Warning> warnings) {
        return TableFiles.open(file, options, open -> {
            SiteMatrix read = SiteMatrix.align(MatrixFiles.read(open, request), request, open.messages());
            warnings.addAll(open.messages().warnings());
            return read;
        });
    }

    private static Candidates.Builder withDistances(SiteMatrix matrix, SiteList listed, Clients clients) {
        return Candidates.builder(listed.distinctIds())
                .matrix(matrix.distances())
                .places(listed.places().isEmpty() ? matrix.placesAmong(clients) : listed.places());
    }

    /** Collects the files and the settings. Not thread-safe. */
    public static final class Builder {
        private ReadOptions options;
        private final Map<MatrixRole, String> columns = new EnumMap<>(MatrixRole.class);
        private final List<NamedInput> sites = new ArrayList<>();
        private @Nullable NamedInput existing;
        private @Nullable String existingSheet;
        private @Nullable String sitesSheet;
        private @Nullable NamedInput matrix;
        private @Nullable String matrixKey;

        private Builder(ReadOptions options) {
            this.options = options;
        }

        /**
         * Adds a file of candidates, in any format of clients. Beside a matrix, their ids are enough. Files are joined in
         * their order, and an id that two of them have must be one site at one place.
         */
        public Builder sites(Path file) {
            return sites(NamedInput.of(file));
        }

        /** Adds a file, bytes or a stream of candidates, as {@link #sites(Path)} does. */
        public Builder sites(NamedInput input) {
            sites.add(input);
            return this;
        }

        /**
         * Names the file of today's facilities. They follow the other candidates, unless they are among them, in
         * which case their ids are enough.
         */
        public Builder existing(NamedInput input) {
            existing = input;
            return this;
        }

        /** Reads a {@linkplain CandidateFile#column number for each site}, if a column has a name that it goes by. */
        public Builder read(SiteColumn column) {
            options = options.withRole(column.role(), null);
            return this;
        }

        /**
         * Reads a {@linkplain CandidateFile#column number for each site} from the column of this name, which must exist.
         */
        public Builder read(SiteColumn column, String name) {
            options = options.withRole(column.role(), name);
            return this;
        }

        /** Reads {@link CandidateFile#groups} from the column of this name, which must exist. */
        public Builder groupBy(String name) {
            options = options.withRole(ColumnRole.GROUP, name);
            return this;
        }

        /** Chooses the sheet, layer or list of the sites, by its name or number, in each of their files that has several. */
        public Builder sitesSheet(String name) {
            sitesSheet = name;
            return this;
        }

        /** Chooses the sheet, layer or list of today's facilities, which may share a workbook with the other sites. */
        public Builder existingSheet(String name) {
            existingSheet = name;
            return this;
        }

        /** Names the file of distances or times between the clients and the sites. */
        public Builder matrix(Path file) {
            return matrix(NamedInput.of(file));
        }

        /** Takes the distances from a file, bytes or a stream. */
        public Builder matrix(NamedInput input) {
            matrix = input;
            return this;
        }

        /** Chooses among several tables of the matrix's file: one such as {@code durations} in JSON, or a sheet. */
        public Builder matrixKey(String key) {
            matrixKey = key;
            return this;
        }

        /**
         * Says which column of a long table plays a role.
         *
         * @param role {@code from}, {@code to} or {@code distance}
         * @param name the column's name in any case and spacing, or else its number counted from one
         * @throws InvalidInputException for any other role
         */
        public Builder column(String role, String name) {
            columns.put(
                    MatrixRole.named(role)
                            .orElseThrow(
                                    () -> new InvalidInputException("A matrix has no role " + FileMessages.quote(role)
                                            + " for `column`. Its roles are from, to and distance.")),
                    name);
            return this;
        }

        /** Makes the reader. */
        public CandidateReader build() {
            return new CandidateReader(this);
        }
    }
}
