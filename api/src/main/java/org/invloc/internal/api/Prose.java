package org.invloc.internal.api;

import java.util.List;

/** Puts things into the words of a sentence. */
public final class Prose {
    private Prose() {}

    /** Returns "A", "A and B", or "A, B and C". */
    public static String list(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
