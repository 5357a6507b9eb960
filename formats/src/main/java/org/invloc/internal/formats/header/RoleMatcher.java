package org.invloc.internal.formats.header;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jspecify.annotations.Nullable;

/**
 * Gives roles to named columns. The user's choice beats the canonical name, which beats an alias; among equals the
 * first is the id, and for any other role they are an error.
 */
public final class RoleMatcher {
    private enum Claim {
        NONE,
        ALIAS,
        CANONICAL,
        CHOSEN
    }

    private final List<String> names;
    private final List<String> keys = new ArrayList<>();
    private final List<String> keysWithoutUnit = new ArrayList<>();
    private final ReadOptions options;
    private final FileMessages messages;
    private final Map<ColumnRole, List<Integer>> candidates = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, Claim> claims = new EnumMap<>(ColumnRole.class);

    public RoleMatcher(List<String> names, ReadOptions options, FileMessages messages) {
        this.names = names;
        this.options = options;
        this.messages = messages;
        for (String name : names) {
            keys.add(ColumnNames.key(name));
            keysWithoutUnit.add(ColumnNames.keyWithoutUnit(name));
        }
        BitSet chosen = new BitSet();
        for (ColumnRole role : ColumnRole.values()) {
            for (int column : claimChosen(role)) {
                chosen.set(column);
            }
        }
        for (ColumnRole role : ColumnRole.values()) {
            if (options.wants(role) && !claims.containsKey(role)) {
                claimByName(role, chosen);
            }
        }
    }

    /** Tells whether the names, as opposed to the user's column numbers, mark this row as the header. */
    public boolean isRecognised() {
        if (options.weightsOnly()) {
            return isNamed(ColumnRole.NEW_WEIGHT) || isNamed(ColumnRole.WEIGHT);
        }
        return isComplete()
                && (isNamed(ColumnRole.X)
                        || isNamed(ColumnRole.Y)
                        || isNamed(ColumnRole.LON)
                        || isNamed(ColumnRole.LAT));
    }

    /** Tells whether the columns that cannot be done without are there. */
    public boolean isComplete() {
        return options.weightsOnly()
                ? claims.containsKey(ColumnRole.NEW_WEIGHT) || claims.containsKey(ColumnRole.WEIGHT)
                : pairClaim(ColumnRole.X, ColumnRole.Y) != Claim.NONE
                        || pairClaim(ColumnRole.LON, ColumnRole.LAT) != Claim.NONE;
    }

    /** Returns the column of each role that has one, leaving out the coordinates unless they are asked for. */
    public Map<ColumnRole, Integer> roles(boolean withCoordinates) {
        Map<ColumnRole, Integer> roles = new EnumMap<>(ColumnRole.class);
        List<ColumnRole> coordinates = withCoordinates ? coordinates() : List.of();
        for (Map.Entry<ColumnRole, List<Integer>> entry : candidates.entrySet()) {
            ColumnRole role = entry.getKey();
            List<Integer> columns = entry.getValue();
            boolean beaten = role == ColumnRole.WEIGHT && claims.containsKey(ColumnRole.NEW_WEIGHT);
            if (beaten || (role.isCoordinate() && !coordinates.contains(role))) {
                continue;
            }
            if (columns.size() > 1 && role != ColumnRole.ID) {
                throw messages.error("the " + role.label() + " could be " + title(columns.get(0)) + " or "
                        + title(columns.get(1)) + ". Choose one with --column " + role.id()
                        + "=NAME, or by its number as in --column "
                        + role.id() + "=" + (columns.get(0) + 1) + ".");
            }
            roles.put(role, columns.get(0));
        }
        return roles;
    }

    /** Refuses a column that the user named and the file lacks. */
    public void requireChosen() {
        for (ColumnRole role : ColumnRole.values()) {
            String name = options.columnOf(role);
            if (name != null && options.insistsOn(role) && claims.get(role) != Claim.CHOSEN) {
                throw messages.error("there is no column " + FileMessages.quote(name) + " for --column " + role.id()
                        + ". " + choices());
            }
        }
    }

    public InvalidInputException incomplete(String place) {
        String remedy = switch (options.purpose()) {
            case CLIENTS ->
                "Name them with --column x=NAME --column y=NAME, or with --column lat=NAME --column lon=NAME."
                        + " If the columns are split wrongly, give --delimiter.";
            case SITES -> "Head them x and y, or lat and lon, or as in the clients' file.";
            case WEIGHTS -> "Name it with --column new_weight=NAME.";
        };
        String lack =
                options.weightsOnly() ? "no column holds the weights" : "no pair of columns holds the coordinates";
        return messages.error(place, lack + ". " + choices() + " " + remedy);
    }

    /** Warns if the weights are missing, or if an unused column seems meant for a role that has none. */
    public void warnOfUnused(Map<ColumnRole, Integer> roles) {
        List<String> unused = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            if (!keys.get(i).isEmpty() && !roles.containsValue(i) && !isIgnored(i)) {
                unused.add(names.get(i));
            }
        }
        String leftOver = unused.isEmpty() ? "" : " Left unused: " + FileMessages.list(unused) + ".";
        Integer weight = roles.get(ColumnRole.WEIGHT);
        if (options.weightsOnly() && weight != null && !unused.isEmpty()) {
            messages.warn(
                    "unused-column",
                    "",
                    "the weights were read from " + title(weight) + "." + leftOver
                            + " If one of those holds the new weights, give --column new_weight=NAME.");
        }
        if (!options.weightsOnly() && options.wants(ColumnRole.WEIGHT) && weight == null) {
            messages.warn(
                    "no-weight-column",
                    "",
                    "no column holds the weights, so each is 1." + leftOver
                            + (unused.isEmpty() ? "" : " Choose one with --column weight=NAME."));
        }
        StringBuilder misses = new StringBuilder();
        for (String name : unused) {
            ColumnRole meant = nearestFreeRole(ColumnNames.keyWithoutUnit(name), roles);
            if (meant != null && misses.length() < 1000) {
                misses.append(" If ")
                        .append(FileMessages.quote(name))
                        .append(" is the ")
                        .append(meant.label())
                        .append(", rename it or give --column ")
                        .append(meant.id())
                        .append("=NAME.");
            }
        }
        if (!misses.isEmpty()) {
            messages.warn("unused-column", "", "a column's name is close to one that is read." + misses + leftOver);
        }
    }

    public String title(int column) {
        return "column "
                + (names.get(column).isEmpty() ? String.valueOf(column + 1) : FileMessages.quote(names.get(column)));
    }

    private @Nullable ColumnRole nearestFreeRole(String key, Map<ColumnRole, Integer> roles) {
        ColumnRole nearest = null;
        int fewestSlips = ColumnNames.MOST_SLIPS + 1;
        for (ColumnRole role : EnumSet.range(ColumnRole.COST_INCREASE, ColumnRole.MAX_DECREASE)) {
            int slips = ColumnNames.slips(key, role.canonical());
            if (options.wants(role) && !roles.containsKey(role) && slips < fewestSlips) {
                nearest = role;
                fewestSlips = slips;
            }
        }
        return nearest;
    }

    private List<ColumnRole> coordinates() {
        Claim planar = pairClaim(ColumnRole.X, ColumnRole.Y);
        Claim spherical = pairClaim(ColumnRole.LON, ColumnRole.LAT);
        boolean choseBoth = isChosen(ColumnRole.X, ColumnRole.Y) && isChosen(ColumnRole.LON, ColumnRole.LAT);
        if (options.weightsOnly() && planar == spherical) {
            return List.of();
        }
        if (planar == spherical || (choseBoth && !options.weightsOnly())) {
            throw messages.error("the coordinates could be x and y, or latitude and longitude. Choose one pair, with"
                    + " --column x=NAME --column y=NAME or with --column lat=NAME --column lon=NAME.");
        }
        boolean isPlanar = planar.compareTo(spherical) > 0;
        if (options.choosesCoordinate()
                && (isPlanar ? isChosen(ColumnRole.LON, ColumnRole.LAT) : isChosen(ColumnRole.X, ColumnRole.Y))) {
            throw messages.error("--column names one coordinate, but its partner is missing. Name both. " + choices());
        }
        if (isPlanar && planar != Claim.CHOSEN && spherical != Claim.NONE) {
            messages.warn(
                    "unused-coordinates",
                    "",
                    "x and y were read as a plane, and the latitude and longitude left unused."
                            + " To use those, give --column lat=NAME --column lon=NAME.");
        }
        return isPlanar ? List.of(ColumnRole.X, ColumnRole.Y) : List.of(ColumnRole.LON, ColumnRole.LAT);
    }

    private boolean isChosen(ColumnRole first, ColumnRole second) {
        return claims.get(first) == Claim.CHOSEN || claims.get(second) == Claim.CHOSEN;
    }

    private Claim pairClaim(ColumnRole first, ColumnRole second) {
        Claim one = claims.get(first);
        Claim other = claims.get(second);
        if (one == null || other == null) {
            return Claim.NONE;
        }
        return one.compareTo(other) > 0 ? one : other;
    }

    private boolean isNamed(ColumnRole role) {
        List<Integer> columns = candidates.get(role);
        String choice = options.columnOf(role);
        return columns != null && (choice == null || columnNumber(choice) < 0 || !options.insistsOn(role));
    }

    private boolean isIgnored(int column) {
        for (ColumnRole role : options.ignored()) {
            String choice = options.columns().get(role);
            if (role.goesBy(keysWithoutUnit.get(column))
                    || (choice != null && ColumnNames.key(choice).equals(keys.get(column)))) {
                return true;
            }
        }
        return false;
    }

    private List<Integer> claimChosen(ColumnRole role) {
        String choice = options.columnOf(role);
        if (choice == null) {
            return List.of();
        }
        List<Integer> columns = indicesOf(names, choice.strip());
        if (columns.isEmpty() && !ColumnNames.key(choice).isEmpty()) {
            columns = indicesOf(keys, ColumnNames.key(choice));
        }
        int number = columnNumber(choice);
        if (columns.isEmpty() && number >= 1 && number <= names.size() && options.insistsOn(role)) {
            columns = List.of(number - 1);
        }
        claim(role, columns, Claim.CHOSEN);
        return columns;
    }

    private void claimByName(ColumnRole role, BitSet chosen) {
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

    private void claim(ColumnRole role, List<Integer> columns, Claim claim) {
        if (!columns.isEmpty()) {
            candidates.put(role, columns);
            claims.put(role, claim);
        }
    }

    private String choices() {
        return String.join("", names).isEmpty()
                ? "There is no header, so the columns go by the numbers 1 to " + names.size() + "."
                : "The columns are " + FileMessages.list(names) + ".";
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
        long number = WholeNumbers.parse(choice.strip());
        return number > FileLimits.COLUMNS ? -1 : (int) number;
    }
}
