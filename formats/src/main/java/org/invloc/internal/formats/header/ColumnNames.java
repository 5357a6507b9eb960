package org.invloc.internal.formats.header;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.invloc.internal.api.Spelling;
import org.invloc.internal.formats.numbers.Typography;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** Compares the names of columns as people do. */
public final class ColumnNames {
    public static final int MOST_SLIPS = 2;

    private static final int SHORTEST_STEM = 7;

    private ColumnNames() {}

    /** Returns the letters and digits, in lower case. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (Character.isLetterOrDigit(letter)) {
                key.append(Character.toLowerCase(Typography.toAscii(letter)));
            }
        }
        return key.toString();
    }

    /** Returns the key of what comes before a bracket, as in "Demand (kg)". */
    public static String keyWithoutUnit(String name) {
        for (int i = 1; i < name.length(); i++) {
            if ("([（".indexOf(name.charAt(i)) >= 0) {
                return key(name.substring(0, i));
            }
        }
        return key(name);
    }

    /** Returns the words in lower case. They end at anything but a letter or digit, and before a capital as in "geoLat". */
    public static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= name.length(); at++) {
            boolean isSign = at == name.length() || !Character.isLetterOrDigit(name.charAt(at));
            if (isSign
                    || (at > 0
                            && Character.isUpperCase(name.charAt(at))
                            && Character.isLowerCase(name.charAt(at - 1)))) {
                if (start < at) {
                    words.add(key(name.substring(start, at)));
                }
                start = isSign ? at + 1 : at;
            }
        }
        return words;
    }

    /** Returns the indices of the names that are spelled exactly as the user's choice, or else of those with its key. */
    public static List<Integer> matching(String choice, List<String> names) {
        List<Integer> exact = where(names, choice.strip()::equals);
        String key = key(choice);
        return exact.isEmpty() && !key.isEmpty()
                ? where(names, name -> key(name).equals(key))
                : exact;
    }

    /** Returns the indices that {@linkplain #matching match} or, if none does, the one that the choice counts to. */
    public static List<Integer> chosen(String choice, List<String> names) {
        List<Integer> named = matching(choice, names);
        long number = WholeNumbers.parse(choice.strip());
        return named.isEmpty() && number >= 1 && number <= names.size() ? List.of((int) number - 1) : named;
    }

    private static List<Integer> where(List<String> names, Predicate<String> test) {
        return IntStream.range(0, names.size())
                .filter(i -> test.test(names.get(i)))
                .boxed()
                .toList();
    }

    /**
     * Returns by how many slips of the finger a key misses the wanted one, as far as that is few. It is none if it holds
     * it, and one if it is that cut short, as "maxincr" is.
     */
    public static int slips(String key, String wanted) {
        if (key.contains(wanted)) {
            return 0;
        }
        if (key.length() >= SHORTEST_STEM && wanted.startsWith(key)) {
            return 1;
        }
        return Math.abs(key.length() - wanted.length()) > MOST_SLIPS ? MOST_SLIPS + 1 : Spelling.edits(key, wanted);
    }
}
