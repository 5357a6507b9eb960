package org.invloc.internal.cli.inputs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.formats.Degrees;
import org.invloc.internal.api.Spelling;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;
import org.jspecify.annotations.Nullable;

/** The ways to give the target. What was typed is checked at once, and matched with the file once that is read. */
public final class TargetOptions {
    private static final String PLANAR = "X,Y, or X1,Y1,X2,Y2 for a line, with a point as the decimal mark";

    /** An id that differs by more letters is another one. */
    private static final int MOST_SLIPS = 2;

    private final Arguments arguments;
    private final @Nullable Site typed;

    public TargetOptions(Arguments arguments) {
        this.arguments = arguments;
        if (arguments.has(Option.LAT) != arguments.has(Option.LON)) {
            throw new InvalidInputException("--lat and --lon go together. Give both.");
        }
        int ways = 0;
        for (Option option : List.of(Option.TARGET, Option.LAT, Option.TARGET_ID, Option.TARGET_SITES)) {
            ways += arguments.has(option) ? 1 : 0;
        }
        if (ways > 1) {
            throw new InvalidInputException(
                    "The target is given twice. Use one of --target, --lat with --lon, --target-id and --target-sites.");
        }
        typed = arguments.has(Option.TARGET) ? planar() : arguments.has(Option.LAT) ? geographic() : null;
    }

    /** Returns the target among these clients. */
    public Site in(ClientInput input) {
        Optional<Candidates> candidates = input.clients().attachment(Candidates.class);
        if (candidates.isPresent()) {
            return CandidateOptions.select(arguments, requireSet(), candidates.get());
        }
        boolean geographic = input.clients().isGeographic();
        if (geographic && arguments.has(Option.TARGET)) {
            throw new InvalidInputException("The file has latitudes and longitudes, and --target leaves their order"
                    + " open. Use --lat LAT --lon LON.");
        }
        if (!geographic && arguments.has(Option.LAT)) {
            throw new InvalidInputException(
                    "The file's x and y are not latitudes and longitudes. Use --target X,Y. For degrees, export a GIS layer in"
                            + " WGS 84, or name a table's columns with --column lat=NAME --column lon=NAME.");
        }
        if (typed != null) {
            return typed;
        }
        if (arguments.has(Option.TARGET_ID)) {
            return placeOf(arguments.get(Option.TARGET_ID).orElseThrow(), input.clients());
        }
        return input.file()
                .depot()
                .orElseThrow(() -> new InvalidInputException("There is no target. Give "
                        + (geographic ? "--lat LAT --lon LON" : "--target X,Y") + " or --target-id ID."));
    }

    private Argument requireSet() {
        return arguments.get(Option.TARGET_SITES).orElseThrow(this::noSet);
    }

    private InvalidInputException noSet() {
        if (typed == null && !arguments.has(Option.TARGET_ID)) {
            return new InvalidInputException(
                    "There is no target. Give the ids of candidate sites, as in --target-sites A,B.");
        }
        String causes = Stream.of(Option.SITES, Option.MATRIX, Option.COUNT, Option.FIXED_SITES)
                .filter(arguments::isTyped)
                .map(Option::flag)
                .collect(Collectors.joining(" and "));
        return new InvalidInputException("Among candidate sites the target is a set of them, not a place. Give their"
                + " ids, as in --target-sites A,B."
                + (causes.isEmpty() ? "" : " For one facility that may stand anywhere, leave out " + causes + "."));
    }

    private Site planar() {
        Argument argument = arguments.get(Option.TARGET).orElseThrow();
        double[] numbers = argument.numbers(PLANAR);
        return switch (numbers.length) {
            case 2 -> new Point(numbers[0], numbers[1]);
            case 4 -> new Line(new Point(numbers[0], numbers[1]), new Point(numbers[2], numbers[3]));
            default -> throw argument.unfit(PLANAR);
        };
    }

    private Point geographic() {
        double north = arguments.get(Option.LAT).orElseThrow().read(Degrees::latitude);
        return new Point(arguments.get(Option.LON).orElseThrow().read(Degrees::longitude), north);
    }

    private static Point placeOf(Argument id, Clients clients) {
        List<Point> places = IntStream.range(0, clients.size())
                .filter(i -> clients.id(i).equals(id.text()))
                .mapToObj(clients::point)
                .distinct()
                .limit(2)
                .toList();
        if (places.isEmpty()) {
            throw id.unfit("the id of a client, such as \"" + nearestId(id.text(), clients)
                    + "\", or name the column of ids with --column id=NAME");
        }
        if (places.size() > 1) {
            throw new InvalidInputException(id.place() + ": several clients are called \"" + id.text() + "\", one at "
                    + clients.nameOf(places.get(0)) + " and one at " + clients.nameOf(places.get(1))
                    + ". Give the target's coordinates instead.");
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
