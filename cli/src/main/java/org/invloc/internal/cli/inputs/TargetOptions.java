package org.invloc.internal.cli.inputs;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;
import org.jspecify.annotations.Nullable;

/** The ways to give the target. What was typed is checked at once, and matched with the file once that is read. */
public final class TargetOptions {
    private static final String PLANAR = "X,Y, or X1,Y1,X2,Y2 for a line, with a point as the decimal mark";
    private static final String DEGREES = "decimal degrees such as -33.87; for a line, two of each, joined by a comma";

    private final Arguments arguments;
    private final @Nullable Site typed;

    public TargetOptions(Arguments arguments) {
        this.arguments = arguments;
        if (arguments.has(Option.LAT) != arguments.has(Option.LON)) {
            throw new InvalidInputException("--lat and --lon go together. Give both.");
        }
        int ways = 0;
        for (Option option : List.of(Option.TARGET, Option.LAT, Option.TARGET_ID)) {
            ways += arguments.has(option) ? 1 : 0;
        }
        if (ways > 1) {
            throw new InvalidInputException(
                    "The target is given twice. Use one of --target, --lat with --lon, and --target-id.");
        }
        typed = arguments.has(Option.TARGET) ? planar() : arguments.has(Option.LAT) ? geographic() : null;
    }

    public Site in(ClientInput input) {
        boolean geographic = input.clients().isGeographic();
        if (geographic && arguments.has(Option.TARGET)) {
            throw new InvalidInputException("The file has latitudes and longitudes, and --target leaves their order"
                    + " open. Use --lat LAT --lon LON.");
        }
        if (!geographic && arguments.has(Option.LAT)) {
            throw new InvalidInputException("The file has x and y, not latitudes and longitudes. Use --target X,Y, or"
                    + " name the columns with --column lat=NAME --column lon=NAME.");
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

    private Site planar() {
        Argument argument = arguments.get(Option.TARGET).orElseThrow();
        double[] numbers = argument.numbers(PLANAR);
        return switch (numbers.length) {
            case 2 -> new Point(numbers[0], numbers[1]);
            case 4 -> new Line(new Point(numbers[0], numbers[1]), new Point(numbers[2], numbers[3]));
            default -> throw argument.unfit(PLANAR);
        };
    }

    private Site geographic() {
        Argument latitude = arguments.get(Option.LAT).orElseThrow();
        double[] north = latitude.numbers(DEGREES);
        double[] east = arguments.get(Option.LON).orElseThrow().numbers(DEGREES);
        if (north.length != east.length || north.length > 2) {
            throw latitude.unfit(DEGREES);
        }
        Point first = new Point(east[0], north[0]);
        return north.length == 1 ? first : new Line(first, new Point(east[1], north[1]));
    }

    private static Point placeOf(Argument id, Clients clients) {
        List<Point> places = IntStream.range(0, clients.size())
                .filter(i -> clients.id(i).equals(id.text()))
                .mapToObj(clients::point)
                .distinct()
                .limit(2)
                .toList();
        if (places.isEmpty()) {
            throw id.unfit("the id of a client, such as \"" + clients.id(0)
                    + "\", or name the column of ids with --column id=NAME");
        }
        if (places.size() > 1) {
            throw new InvalidInputException(id.place() + ": several clients are called \"" + id.text() + "\", one at "
                    + clients.nameOf(places.get(0)) + " and one at " + clients.nameOf(places.get(1))
                    + ". Give the target's coordinates instead.");
        }
        return places.get(0);
    }
}
