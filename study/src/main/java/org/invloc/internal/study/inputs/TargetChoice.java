package org.invloc.internal.study.inputs;

import static org.invloc.internal.study.inputs.StudyOptions.LAT;
import static org.invloc.internal.study.inputs.StudyOptions.LON;
import static org.invloc.internal.study.inputs.StudyOptions.TARGET;
import static org.invloc.internal.study.inputs.StudyOptions.TARGET_ID;
import static org.invloc.internal.study.inputs.StudyOptions.TARGET_SITES;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Box;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Line;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import org.invloc.api.OptionValue;
import org.invloc.api.Options;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.internal.api.Spelling;

/** The ways to give the target. They are checked at once, and matched with the clients once those are read. */
public final class TargetChoice {
    static final OptionType<Site> POINT_OR_LINE = OptionType.of(
            OptionType.Kind.TEXT,
            "X,Y",
            "X,Y, or X1,Y1,X2,Y2 for a line, with a point as the decimal mark",
            TargetChoice::pointOrLine);

    static final OptionType<Box> BOX = OptionType.of(
            OptionType.Kind.TEXT,
            "W,S,E,N",
            "the west, south, east and north edges, with a point as the decimal mark",
            TargetChoice::box);

    /** An id that differs by more letters is another one. */
    private static final int MOST_SLIPS = 2;

    private final Options options;

    TargetChoice(Options options) {
        this.options = options;
        if (options.has(LAT) != options.has(LON)) {
            throw new InvalidInputException("`lat` and `lon` go together. Give both.");
        }
        if (Stream.of(TARGET, LAT, TARGET_ID, TARGET_SITES).filter(options::has).count() > 1) {
            throw new InvalidInputException(
                    "The target is given twice. Use one of `target`, `lat` with `lon`, `target-id` and `target-sites`.");
        }
    }

    /** Returns the target among these clients, or else their file's depot. */
    Site among(Clients clients, Optional<Point> depot) {
        Optional<Candidates> candidates = clients.attachment(Candidates.class);
        if (candidates.isPresent()) {
            return options.valueOf(TARGET_SITES)
                    .map(ids -> CandidateChoice.select(options, ids, candidates.get()))
                    .or(() -> Optional.of(candidates.get().existing()).filter(today -> today.size() > 0 && !isPlace()))
                    .orElseThrow(this::noSet);
        }
        boolean geographic = clients.isGeographic();
        if (geographic && options.has(TARGET)) {
            throw new InvalidInputException("The file has latitudes and longitudes, and `target` leaves their order"
                    + " open. Use `lat LAT` `lon LON`.");
        }
        if (!geographic && options.has(LAT)) {
            throw new InvalidInputException("The file's x and y are not latitudes and longitudes. Use `target X,Y`. For"
                    + " degrees, export a GIS layer in WGS 84, or name a table's columns with `column lat=NAME`"
                    + " `column lon=NAME`.");
        }
        return options.find(TARGET)
                .or(() -> options.find(LAT).map(north -> new Point(options.get(LON), north)))
                .or(() -> options.valueOf(TARGET_ID).map(id -> placeOf(id, clients)))
                .or(() -> depot)
                .orElseThrow(() -> new InvalidInputException("There is no target. Give "
                        + (geographic ? "`lat LAT` `lon LON`" : "`target X,Y`") + " or `target-id ID`."));
    }

    private boolean isPlace() {
        return Stream.of(TARGET, LAT, TARGET_ID).anyMatch(options::has);
    }

    private InvalidInputException noSet() {
        if (!isPlace()) {
            return new InvalidInputException(
                    "There is no target. Give the ids of candidate sites, as in `target-sites A,B`, or today's as `existing FILE`.");
        }
        String causes =
                CandidateChoice.aboutSets(options::hasOwn).map(Option::toString).collect(Collectors.joining(" and "));
        return new InvalidInputException("Among candidate sites the target is a set of them, not a place. Give their"
                + " ids, as in `target-sites A,B`."
                + (causes.isEmpty() ? "" : " For one facility that may stand anywhere, leave out " + causes + "."));
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(",", -1)).mapToDouble(OptionType::decimal).toArray();
    }

    private static Box box(String text) {
        double[] edges = numbers(text);
        if (edges.length != 4) {
            throw new IllegalArgumentException();
        }
        return new Box(edges[0], edges[1], edges[2], edges[3]);
    }

    private static Site pointOrLine(String text) {
        double[] numbers = numbers(text);
        return switch (numbers.length) {
            case 2 -> new Point(numbers[0], numbers[1]);
            case 4 -> new Line(new Point(numbers[0], numbers[1]), new Point(numbers[2], numbers[3]));
            default -> throw new IllegalArgumentException();
        };
    }

    private static Point placeOf(OptionValue<String> id, Clients clients) {
        List<Point> places = IntStream.range(0, clients.size())
                .filter(i -> clients.id(i).equals(id.value()))
                .mapToObj(clients::point)
                .distinct()
                .limit(2)
                .toList();
        if (places.isEmpty()) {
            throw id.unfit("the id of a client, such as \"" + nearestId(id.value(), clients)
                    + "\", or name the column of ids with `column id=NAME`");
        }
        if (places.size() > 1) {
            throw id.unfit("the target's coordinates, since one client of that name is at "
                    + clients.nameOf(places.get(0)) + " and one at " + clients.nameOf(places.get(1)));
        }
        return places.get(0);
    }

    /** Returns the id that was probably meant, or else the first. */
    private static String nearestId(String given, Clients clients) {
        String wanted = given.strip().toLowerCase(Locale.ROOT);
        String nearest = clients.id(0);
        int fewest = Math.min(MOST_SLIPS, wanted.length() / 3) + 1;
        for (int i = 0; i < clients.size() && fewest > 0; i++) {
            String id = clients.id(i);
            if (Math.abs(id.length() - wanted.length()) < fewest) {
                int edits = Spelling.edits(wanted, id.toLowerCase(Locale.ROOT));
                if (edits < fewest) {
                    fewest = edits;
                    nearest = id;
                }
            }
        }
        return nearest;
    }
}
