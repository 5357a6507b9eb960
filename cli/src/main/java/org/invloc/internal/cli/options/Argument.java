package org.invloc.internal.cli.options;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.SettingNames;

/**
 * One value of an option.
 *
 * @param place where it was given, for messages: the option's name, or a file and line
 * @param text the value as typed
 */
public record Argument(String place, String text) {
    /** Tells whether the value stands on the command line itself, and not in a configuration file. */
    public boolean isTyped() {
        return place.startsWith("--") && Option.withKey(place.substring(2)).isPresent();
    }

    /** Returns the error for a value that cannot be used, with what to give instead. */
    public InvalidInputException unfit(String remedy) {
        return new InvalidInputException(place + ": \"" + text + "\" does not fit. Give " + remedy + ".");
    }

    /** Has the library read the text, and puts the place before its complaint, unless that names it. */
    public <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(text);
        } catch (InvalidInputException e) {
            String complaint = String.valueOf(e.getMessage());
            boolean named = isTyped() && SettingNames.in(complaint).contains(place.substring(2));
            throw named ? e : new InvalidInputException(place + ": " + complaint, e);
        }
    }

    public double number(String remedy) {
        return parse(text, remedy);
    }

    /** Reads a whole number that is not negative. */
    public int count(String remedy) {
        if (!text.matches("[0-9]{1,9}")) {
            throw unfit(remedy);
        }
        return Integer.parseInt(text);
    }

    public double[] numbers(String remedy) {
        String[] parts = text.split(",", -1);
        double[] numbers = new double[parts.length];
        for (int i = 0; i < parts.length; i++) {
            numbers[i] = parse(parts[i], remedy);
        }
        return numbers;
    }

    /** Splits a list of ids at its commas. A comma that belongs to an id has a backslash before it. */
    public List<String> ids() {
        List<String> ids = new ArrayList<>();
        for (String part : text.split("(?<!\\\\),", -1)) {
            if (part.isBlank()) {
                throw unfit("ids joined by single commas, such as North,Harbour");
            }
            ids.add(part.strip().replace("\\,", ","));
        }
        return ids;
    }

    /** Returns an id as it must be written in a {@linkplain #ids list}. */
    public static String listed(String id) {
        return id.replace(",", "\\,");
    }

    /** Reads plain decimals only: Java's own parser would take NaN, hexadecimal and a trailing d or f. */
    public double parse(String part, String remedy) {
        try {
            double number = new BigDecimal(part.strip()).doubleValue();
            if (Math.abs(number) <= Clients.LARGEST_NUMBER) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw unfit(remedy);
        }
        throw unfit("numbers of at most " + Numbers.brief(Clients.LARGEST_NUMBER));
    }

    /** Splits at the first equals sign. */
    public Map.Entry<String, String> pair(String remedy) {
        int sign = text.indexOf('=');
        if (sign <= 0) {
            throw unfit(remedy);
        }
        return Map.entry(
                text.substring(0, sign).strip(), text.substring(sign + 1).strip());
    }

    public Path path() {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw unfit("a file name that this system allows");
        }
    }
}
