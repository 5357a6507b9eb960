package org.invloc.internal.formats;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.invloc.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Gives roles to named columns. The user's choice beats the canonical name, which beats an alias; among equals the
 * first is the id, and for any other role they are an error.
 */
final class Header {
    private enum Claim {
        NONE,
        ALIAS,
        CANONICAL,
        CHOSEN
    }

    private final List<String> names;
    private final List<String> keys = new ArrayList<>();
    private final List<String> keysWithoutUnit = new ArrayList<>();
    private final Options options;
    private final Source source;
    private final Map<Role, List<Integer>> candidates = new EnumMap<>(Role.class);
    private final Map<Role, Claim> claims = new EnumMap<>(Role.class);

    Header(List<String> names, Options options, Source source) {
        this.names = names;
        this.options = options;
        this.source = source;
        for (String name : names) {
            keys.add(Names.key(name));
            keysWithoutUnit.add(Names.keyWithoutUnit(name));
        }
        BitSet chosen = new BitSet();
        for (Role role : Role.values()) {
            for (int column : claimChosen(role)) {
                chosen.set(column);
            }
        }
        for (Role role : Role.values()) {
            if (options.wants(role) && !claims.containsKey(role)) {
                claimByName(role, chosen);
            }
        }
    }

    /** Tells whether the names, as opposed to the user's column numbers, mark this row as the header. */
    boolean isRecognised() {
        if (options.weightsOnly()) {
            return isNamed(Role.NEW_WEIGHT) || isNamed(Role.WEIGHT);
        }
        return isComplete() && (isNamed(Role.X) || isNamed(Role.Y) || isNamed(Role.LON) || isNamed(Role.LAT));
    }

    /** Tells whether the columns that cannot be done without are there. */
    boolean isComplete() {
        return options.weightsOnly()
                ? claims.containsKey(Role.NEW_WEIGHT) || claims.containsKey(Role.WEIGHT)
                : pairClaim(Role.X, Role.Y) != Claim.NONE || pairClaim(Role.LON, Role.LAT) != Claim.NONE;
    }

    /** Returns the column of each role that has one, leaving out the coordinates unless they are asked for. */
    Map<Role, Integer> roles(boolean withCoordinates) {
        Map<Role, Integer> roles = new EnumMap<>(Role.class);
        List<Role> coordinates = withCoordinates ? coordinates() : List.of();
        for (Map.Entry<Role, List<Integer>> entry : candidates.entrySet()) {
            Role role = entry.getKey();
            List<Integer> columns = entry.getValue();
            boolean beaten = role == Role.WEIGHT && claims.containsKey(Role.NEW_WEIGHT);
            if (beaten || (role.isCoordinate() && !coordinates.contains(role))) {
                continue;
            }
            if (columns.size() > 1 && role != Role.ID) {
                throw source.error("the " + role.label() + " could be " + title(columns.get(0)) + " or "
                        + title(columns.get(1)) + ". Choose one with --column " + role.id()
                        + "=NAME, or by its number as in --column "
                        + role.id() + "=" + (columns.get(0) + 1) + ".");
            }
            roles.put(role, columns.get(0));
        }
        return roles;
    }

    /** Refuses a column that the user named and the file lacks. */
    void requireChosen() {
        for (Role role : Role.values()) {
            String name = options.columnOf(role);
            if (name != null && options.insistsOn(role) && claims.get(role) != Claim.CHOSEN) {
                throw source.error(
                        "there is no column " + Source.quote(name) + " for --column " + role.id() + ". " + choices());
            }
        }
    }

    InvalidInputException incomplete(String place) {
        String remedy = switch (options.purpose()) {
            case CLIENTS ->
                "Name them with --column x=NAME --column y=NAME, or with --column lat=NAME --column lon=NAME."
                        + " If the columns are split wrongly, give --delimiter.";
            case SITES -> "Head them x and y, or lat and lon, or as in the clients' file.";
            case WEIGHTS -> "Name it with --column new_weight=NAME.";
        };
        String lack =
                options.weightsOnly() ? "no column holds the weights" : "no pair of columns holds the coordinates";
        return source.error(place, lack + ". " + choices() + " " + remedy);
    }

    /** Warns if the weights are missing, or if an unused column seems meant for a role that has none. */
    void warnOfUnused(Map<Role, Integer> roles) {
        List<String> unused = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (!keys.get(i).isEmpty() && !roles.containsValue(i) && !isIgnored(i)) {
                unused.add(names.get(i));
            }
        }
        String leftOver = unused.isEmpty() ? "" : " Left unused: " + Source.list(unused) + ".";
        Integer weight = roles.get(Role.WEIGHT);
        if (options.weightsOnly() && weight != null && !unused.isEmpty()) {
            source.warn(
                    "unused-column",
                    "",
                    "the weights were read from " + title(weight) + "." + leftOver
                            + " If one of those holds the new weights, give --column new_weight=NAME.");
        }
        if (!options.weightsOnly() && options.wants(Role.WEIGHT) && weight == null) {
            source.warn(
                    "no-weight-column",
                    "",
                    "no column holds the weights, so each is 1." + leftOver
                            + (unused.isEmpty() ? "" : " Choose one with --column weight=NAME."));
        }
        StringBuilder misses = new StringBuilder();
        for (String name : unused) {
            Role meant = nearestFreeRole(Names.keyWithoutUnit(name), roles);
            if (meant != null && misses.length() < 1000) {
                misses.append(" If ")
                        .append(Source.quote(name))
                        .append(" is the ")
                        .append(meant.label())
                        .append(", rename it or give --column ")
                        .append(meant.id())
                        .append("=NAME.");
            }
        }
        if (!misses.isEmpty()) {
            source.warn("unused-column", "", "a column's name is close to one that is read." + misses + leftOver);
        }
    }

    String title(int column) {
        return "column " + (names.get(column).isEmpty() ? String.valueOf(column + 1) : Source.quote(names.get(column)));
    }

    private @Nullable Role nearestFreeRole(String key, Map<Role, Integer> roles) {
        Role nearest = null;
        int fewestSlips = Names.MOST_SLIPS + 1;
        for (Role role : EnumSet.range(Role.COST_INCREASE, Role.MAX_DECREASE)) {
            int slips = Names.slips(key, role.canonical());
            if (options.wants(role) && !roles.containsKey(role) && slips < fewestSlips) {
                nearest = role;
                fewestSlips = slips;
            }
        }
        return nearest;
    }

    private List<Role> coordinates() {
        Claim planar = pairClaim(Role.X, Role.Y);
        Claim spherical = pairClaim(Role.LON, Role.LAT);
        boolean choseBoth = isChosen(Role.X, Role.Y) && isChosen(Role.LON, Role.LAT);
        if (options.weightsOnly() && planar == spherical) {
            return List.of();
        }
        if (planar == spherical || (choseBoth && !options.weightsOnly())) {
            throw source.error("the coordinates could be x and y, or latitude and longitude. Choose one pair, with"
                    + " --column x=NAME --column y=NAME or with --column lat=NAME --column lon=NAME.");
        }
        boolean isPlanar = planar.compareTo(spherical) > 0;
        if (options.choosesCoordinate() && (isPlanar ? isChosen(Role.LON, Role.LAT) : isChosen(Role.X, Role.Y))) {
            throw source.error("--column names one coordinate, but its partner is missing. Name both. " + choices());
        }
        if (isPlanar && planar != Claim.CHOSEN && spherical != Claim.NONE) {
            source.warn(
                    "unused-coordinates",
                    "",
                    "x and y were read as a plane, and the latitude and longitude left unused."
                            + " To use those, give --column lat=NAME --column lon=NAME.");
        }
        return isPlanar ? List.of(Role.X, Role.Y) : List.of(Role.LON, Role.LAT);
    }

    private boolean isChosen(Role first, Role second) {
        return claims.get(first) == Claim.CHOSEN || claims.get(second) == Claim.CHOSEN;
    }

    private Claim pairClaim(Role first, Role second) {
        Claim one = claims.get(first);
        Claim other = claims.get(second);
        if (one == null || other == null) {
            return Claim.NONE;
        }
        return one.compareTo(other) > 0 ? one : other;
    }

    private boolean isNamed(Role role) {
        List<Integer> columns = candidates.get(role);
        String choice = options.columnOf(role);
        return columns != null && (choice == null || columnNumber(choice) < 0 || !options.insistsOn(role));
    }

    private boolean isIgnored(int column) {
        for (Role role : options.ignored()) {
            String choice = options.columns().get(role);
            if (role.goesBy(keysWithoutUnit.get(column))
                    || (choice != null && Names.key(choice).equals(keys.get(column)))) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> claimChosen(Role role) {
        String choice = options.columnOf(role);
        if (choice == null) {
            return List.of();
        }
        List<Integer> columns = indicesOf(names, choice.strip());
        if (columns.isEmpty() && !Names.key(choice).isEmpty()) {
            columns = indicesOf(keys, Names.key(choice));
        }
        int number = columnNumber(choice);
        if (columns.isEmpty() && number >= 1 && number <= names.size() && options.insistsOn(role)) {
            columns = List.of(number - 1);
        }
        claim(role, columns, Claim.CHOSEN);
        return columns;
    }

    private void claimByName(Role role, BitSet chosen) {
        List<Integer> canonical = new ArrayList<>();
        List<Integer> aliases = new ArrayList<>();
        for (int i = chosen.nextClearBit(0); i < names.size(); i = chosen.nextClearBit(i + 1)) {
            if (keys.get(i).equals(role.canonical())) {
                canonical.add(i);
            } else if (role.goesBy(keys.get(i)) || role.goesBy(keysWithoutUnit.get(i))) {
                aliases.add(i);
            }
        }
        claim(role, aliases, Claim.ALIAS);
        claim(role, canonical, Claim.CANONICAL);
    }

    private void claim(Role role, List<Integer> columns, Claim claim) {
        if (!columns.isEmpty()) {
            candidates.put(role, columns);
            claims.put(role, claim);
        }
    }

    private String choices() {
        return String.join("", names).isEmpty()
                ? "There is no header, so the columns go by the numbers 1 to " + names.size() + "."
                : "The columns are " + Source.list(names) + ".";
    }

    private static List<Integer> indicesOf(List<String> texts, String wanted) {
        List<Integer> indices = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            if (texts.get(i).equals(wanted)) {
                indices.add(i);
            }
        }
        return indices;
    }

    private static int columnNumber(String choice) {
        long number = Counter.wholeNumber(choice.strip());
        return number > Limits.COLUMNS ? -1 : (int) number;
    }
}
