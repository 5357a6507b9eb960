package org.invloc.internal.formats.matrix;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** The ids at one end of a matrix, numbered in the order in which they first appear. They keep their spelling. */
final class MatrixIds {
    private static final String POINT_ZERO = ".0";

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> ids = new ArrayList<>();

    int add(String id) {
        Integer number = numbers.get(id);
        if (number != null) {
            return number;
        }
        int first = numbers.computeIfAbsent(key(id), unseen -> ids.size());
        if (first == ids.size()) {
            ids.add(id);
        }
        numbers.put(id, first);
        return first;
    }

    /** Returns the same text for ids that no reader could tell apart: by how an accent or a space is encoded. */
    static String key(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC).replace('\u00A0', ' ');
    }

    int size() {
        return ids.size();
    }

    String get(int number) {
        return ids.get(number);
    }

    /** Returns all ids. Data frames turn 7 and 8 into 7.0 and 8.0, which is undone as it is for clients. */
    List<String> all() {
        return ids.stream().allMatch(MatrixIds::isWholeWithPointZero)
                ? ids.stream()
                        .map(id -> id.substring(0, id.length() - POINT_ZERO.length()))
                        .toList()
                : List.copyOf(ids);
    }

    /** Returns the number of each id, or -1. */
    int[] find(List<String> wanted) {
        return wanted.stream()
                .map(MatrixIds::key)
                .mapToInt(id -> numbers.getOrDefault(
                        numbers.containsKey(id) || WholeNumbers.parse(id) < 0 ? id : id + POINT_ZERO, -1))
                .toArray();
    }

    /** Returns an id that differs only in its case, or that spells the same number. */
    Optional<String> lookAlike(String wanted) {
        double number = NumberScanner.parse(wanted);
        return ids.stream()
                .filter(id -> id.equalsIgnoreCase(wanted) || NumberScanner.parse(id) == number)
                .findFirst();
    }

    private static boolean isWholeWithPointZero(String id) {
        return id.endsWith(POINT_ZERO) && WholeNumbers.parse(id.substring(0, id.length() - POINT_ZERO.length())) >= 0;
    }
}
