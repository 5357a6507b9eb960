package org.invloc.internal.study.inputs;

import java.util.List;
import java.util.stream.Stream;
import org.invloc.api.OptionType;

/** Ids joined by commas. A comma that belongs to an id has a backslash before it. */
public final class IdList {
    static final OptionType<List<String>> TYPE = new OptionType<>(
            OptionType.Kind.TEXT,
            "A,B,C",
            "ids joined by single commas, such as North,Harbour",
            IdList::split,
            ids -> !ids.contains(""));

    private IdList() {}

    /** Returns an id as it must be written in a list. */
    public static String escape(String id) {
        return id.replace(",", "\\,");
    }

    private static List<String> split(String text) {
        return Stream.of(text.split("(?<!\\\\),", -1))
                .map(id -> id.strip().replace("\\,", ","))
                .toList();
    }
}
