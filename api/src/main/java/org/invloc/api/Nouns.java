package org.invloc.api;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What messages, pages and stored answers call the clients and their weights, where these stand for something else.
 *
 * @param client in lower case, with a plural in s
 * @param weight likewise
 */
public record Nouns(String client, String weight) {
    /** Clients and weights. */
    public static final Nouns USUAL = new Nouns("client", "weight");

    /** Sites and opening costs. */
    public static final Nouns OPENING_COSTS = new Nouns("site", "opening cost");

    private static final Pattern USUAL_WORD = Pattern.compile("(?i)\\b(?:client|weighting|weight)(?=s?\\b)");

    /** Returns the nouns that an attachment gives these clients, or else the usual ones. */
    public static Nouns of(Clients clients) {
        return clients.attachments().stream()
                .flatMap(attachment -> attachment.nouns().stream())
                .findFirst()
                .orElse(USUAL);
    }

    /** Puts these nouns into words that were written with the usual ones. The words must hold no text of a user's. */
    public String in(String words) {
        if (equals(USUAL)) {
            return words;
        }
        return USUAL_WORD.matcher(words).replaceAll(match -> {
            String noun = switch (match.group().toLowerCase(Locale.ROOT)) {
                case "client" -> client;
                case "weight" -> weight;
                default -> "choice of " + weight + "s";
            };
            return Matcher.quoteReplacement(Character.isUpperCase(match.group().charAt(0)) ? capitalised(noun) : noun);
        });
    }

    /** Returns the heading of the weights' column after a prefix, as in {@code new_opening_cost}. */
    public String column(String prefix) {
        return prefix + weight.replace(' ', '_');
    }

    /** Returns the key of the list of weights after a prefix, which may be empty, as in {@code openingCosts}. */
    public String key(String prefix) {
        return Stream.of((weight + "s").split(" "))
                .reduce(prefix, (key, word) -> key.isEmpty() ? word : key + capitalised(word));
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
