package org.invloc.internal.document.words;

import java.util.List;
import java.util.stream.Collectors;
import org.invloc.api.Clients;
import org.invloc.api.Nouns;

/** Keeps users' text short enough that it cannot swell a page or a terminal. */
public final class Names {
    private static final int LONGEST_NAME = 50;
    private static final int LONGEST_MESSAGE = 2000;

    private Names() {}

    public static String of(String id) {
        return shortened(id, LONGEST_NAME);
    }

    public static String quoted(String id) {
        return "“" + of(id) + "”";
    }

    /** Returns a client's id as it reads in a sentence: “Memphis”, but client 7. */
    public static String client(Clients clients, int client) {
        String id = clients.id(client);
        return isName(id) ? quoted(id) : Nouns.of(clients).client() + " " + of(id);
    }

    /** Tells whether an id is more than a number. */
    static boolean isName(String id) {
        return id.codePoints().anyMatch(Character::isLetter);
    }

    /** Returns, for example, "A, B, C and 4 more". */
    public static String list(List<String> ids, int most) {
        String first = ids.stream().limit(most).map(Names::of).collect(Collectors.joining(", "));
        return ids.size() <= most ? first : first + " and " + Amounts.full(ids.size() - most) + " more";
    }

    /** Returns "A, B and C", as a sentence has it. */
    public static String joined(List<String> ids, int most) {
        int last = ids.size() - 1;
        return last < 1 || last >= most
                ? list(ids, most)
                : list(ids.subList(0, last), most) + " and " + of(ids.get(last));
    }

    public static String capitalised(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    public static String message(String text) {
        return shortened(text, LONGEST_MESSAGE);
    }

    /** Cuts out the middle, since long names tend to differ at one end. */
    private static String shortened(String text, int longest) {
        if (text.codePointCount(0, text.length()) <= longest) {
            return text;
        }
        return text.substring(0, text.offsetByCodePoints(0, longest / 2)) + "…"
                + text.substring(text.offsetByCodePoints(text.length(), 1 - longest / 2));
    }
}
