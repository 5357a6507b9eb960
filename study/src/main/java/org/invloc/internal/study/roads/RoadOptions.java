package org.invloc.internal.study.roads;

import static org.invloc.api.Option.Section.CANDIDATES;
import static org.invloc.api.SolverOptions.NORM;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.invloc.api.Candidates;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import org.invloc.api.Options;
import org.invloc.api.spi.TableRequest;
import org.invloc.core.Catalog;

/** The rows of the table of options that are about roads. They go to the provider of that name. */
public final class RoadOptions {
    /** What a route is measured by. */
    public enum By {
        TIME,
        DISTANCE
    }

    /** The way of travel. */
    public enum Travel {
        CAR,
        BIKE,
        FOOT
    }

    private static final List<Option<?>> TABLE = new ArrayList<>();

    public static final Option<String> ROADS = Option.of(
                    "roads",
                    CANDIDATES,
                    OptionType.file("FILE"),
                    "Take the distances to the sites from this OpenStreetMap extract, an .osm.pbf.")
            .settles("distances")
            .recordedAs("roads")
            .addTo(TABLE);

    public static final Option<By> BY = Option.of(
                    "by",
                    CANDIDATES,
                    OptionType.oneOf("WHAT", By.class),
                    "On roads: time in minutes, or distance in km.")
            .byDefault("time")
            .recordedAs("by")
            .addTo(TABLE);

    public static final Option<Travel> TRAVEL = Option.of(
                    "travel", CANDIDATES, OptionType.oneOf("HOW", Travel.class), "On roads: car, bike or foot.")
            .byDefault("car")
            .recordedAs("travel")
            .addTo(TABLE);

    private RoadOptions() {}

    public static List<Option<?>> all() {
        return List.copyOf(TABLE);
    }

    /**
     * Refuses options that would be ignored. A configuration may hold a norm for other questions, and a way of travel
     * for the runs that name an extract.
     *
     * @param matrix the row of the other file that gives distances
     */
    public static void refuseStray(Options options, Option<?> matrix) {
        if (options.has(ROADS) && (options.has(matrix) || options.hasOwn(NORM))) {
            throw new InvalidInputException("Both `roads` and " + (options.has(matrix) ? matrix : NORM)
                    + " give the distances. Leave out one.");
        }
        for (Option<?> refinement : List.of(BY, TRAVEL)) {
            if (options.hasOwn(refinement) && !options.has(ROADS)) {
                throw new InvalidInputException(
                        refinement + " is about travel on roads. Give `roads FILE.osm.pbf` too, or leave it out.");
            }
        }
    }

    /** Returns the request's sites, with the table of the ways to them. */
    public static Candidates measured(Options options, Catalog catalog, TableRequest request) {
        if (request.sites().matrix().isPresent()) {
            throw new InvalidInputException(
                    "The clients' file is a graph with distances of its own. Leave out `roads`.");
        }
        Map<String, String> parameters = Map.of(BY.key(), word(options, BY), TRAVEL.key(), word(options, TRAVEL));
        return request.sites().toBuilder()
                .matrix(catalog.measure(ROADS.key(), parameters, request))
                .build();
    }

    /** Returns what a stored answer says of the roads to these sites, if they were used. The extract goes by its hash. */
    public static Map<String, Object> recorded(Options options, Candidates sites) {
        Map<String, Object> members = new LinkedHashMap<>();
        sites.matrix().flatMap(DistanceMatrix::source).ifPresent(source -> {
            members.put(ROADS.recordedAs().orElseThrow(), source.fingerprint());
            members.put(BY.recordedAs().orElseThrow(), word(options, BY));
            members.put(TRAVEL.recordedAs().orElseThrow(), word(options, TRAVEL));
        });
        return members;
    }

    private static String word(Options options, Option<? extends Enum<?>> option) {
        return options.get(option).name().toLowerCase(Locale.ROOT);
    }
}
