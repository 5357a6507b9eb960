package org.invloc.internal.formats.header;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.coordinates.CoordinatePair;
import org.invloc.internal.formats.header.CoordinateName.Part;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.jspecify.annotations.Nullable;

/**
 * Gives roles to named columns. The user's choice beats the canonical name, which beats an alias, which beats a name
 * that merely contains a coordinate's or a key's. Among equals the first is the id, and for any other role they are an error.
 */
public final class RoleMatcher {
    /** How strongly a column claims a role. */
    enum Claim {
        NONE,
        INFERRED,
        ALIAS,
        CANONICAL,
        CHOSEN
    }

    /** The {@link #evidence} of a row that names what is needed in so many words. */
    static final int CERTAIN = Integer.MAX_VALUE;

    private static final List<ColumnRole> PAIRS =
            List.of(ColumnRole.LAT_LON, ColumnRole.LON_LAT, ColumnRole.X_Y, ColumnRole.POINT);
    private static final List<String> KINDS_OF_SITE =
            List.of("depot", "warehouse", "facility", "hub", "dc", "plant", "branch", "candidate", "offer");

    private final SampledColumns columns;
    private final ReadOptions options;
    private final Map<ColumnRole, List<Integer>> candidates = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, Claim> claims = new EnumMap<>(ColumnRole.class);
    private final BitSet chosen = new BitSet();

    public RoleMatcher(List<String> names, List<Cells> sample, ReadOptions options) {
        this(new SampledColumns("column", names, sample), options);
    }

    RoleMatcher(SampledColumns columns, ReadOptions options) {
        this.columns = columns;
        this.options = options;
        for (ColumnRole role : options.columns().keySet()) {
            claimChosen(role);
        }
        for (ColumnRole role : columns.rolesMentioned()) {
            if (options.wants(role) && options.findsByName(role) && !claims.containsKey(role)) {
                claimByName(role);
            }
        }
    }

    /** Tells whether a name alone could give a column a role other than a coordinate. */
    public static boolean hasRole(String name, ReadOptions options) {
        RoleMatcher matcher = new RoleMatcher(List.of(name), List.of(), options);
        return matcher.claims.keySet().stream().anyMatch(role -> !role.isCoordinate() && matcher.isNamed(role));
    }

    /**
     * Returns how well the names, as opposed to the user's column numbers, mark this row as the header: zero for not at
     * all, {@link #CERTAIN}, or else the number of roles that they give.
     */
    int evidence() {
        int named = (int) claims.keySet().stream().filter(this::isNamed).count();
        if (options.weightsOnly()) {
            return isNamed(ColumnRole.NEW_WEIGHT) || isNamed(ColumnRole.WEIGHT) ? CERTAIN : 0;
        }
        if (hasPlaces() && claims.keySet().stream().anyMatch(role -> role.isCoordinate() && isNamed(role))) {
            boolean isInferred = planarClaim().compareTo(Claim.INFERRED) <= 0
                    && sphericalClaim().compareTo(Claim.INFERRED) <= 0;
            return isInferred ? named : CERTAIN;
        }
        return !options.needsPlaces() && (isNamed(ColumnRole.ID) || isNamed(ColumnRole.WEIGHT)) ? named : 0;
    }

    boolean hasPlaces() {
        return planarClaim() != Claim.NONE || sphericalClaim() != Claim.NONE || pairRole() != null;
    }

    public boolean hasWeights() {
        return claims.containsKey(ColumnRole.NEW_WEIGHT) || claims.containsKey(ColumnRole.WEIGHT);
    }

    Claim claimOf(ColumnRole role) {
        return claims.getOrDefault(role, Claim.NONE);
    }

    /** Returns the columns with the strongest claim to a role. */
    List<Integer> candidates(ColumnRole role) {
        return candidates.getOrDefault(role, List.of());
    }

    /** Returns the columns that claim any role of a kind. */
    List<Integer> candidates(Predicate<ColumnRole> kind) {
        return candidates.keySet().stream()
                .filter(kind)
                .flatMap(role -> candidates(role).stream())
                .toList();
    }

    /** Returns the stronger of the claims to x and to y, if there are both. */
    Claim planarClaim() {
        return pairClaim(ColumnRole.X, ColumnRole.Y);
    }

    Claim sphericalClaim() {
        return pairClaim(ColumnRole.LON, ColumnRole.LAT);
    }

    private Claim pairClaim(ColumnRole first, ColumnRole second) {
        List<Claim> both = List.of(claimOf(first), claimOf(second));
        return both.contains(Claim.NONE) ? Claim.NONE : Collections.max(both);
    }

    /** Returns the role with the strongest claim among those that hold both coordinates, or null. */
    @Nullable
    ColumnRole pairRole() {
        ColumnRole best = null;
        for (ColumnRole role : PAIRS) {
            boolean beats = best == null || (claimOf(role) == Claim.CHOSEN && claimOf(best) != Claim.CHOSEN);
            best = claims.containsKey(role) && beats ? role : best;
        }
        return best;
    }

    /** Looks for a column that holds places, whatever it is called. */
    void claimPlacesByContent() {
        claim(
                ColumnRole.POINT,
                columns.where(column -> columns.mostly(column, row -> CoordinatePair.isUnmistakable(row.text(column)))),
                Claim.INFERRED);
    }

    private boolean isNamed(ColumnRole role) {
        String choice = options.columnOf(role);
        return claims.containsKey(role) && (choice == null || !isColumnNumber(choice) || !options.insistsOn(role));
    }

    private void claimChosen(ColumnRole role) {
        String choice = options.columnOf(role);
        if (choice == null) {
            return;
        }
        // A number that was meant for the clients' file says nothing about another.
        List<Integer> named = options.insistsOn(role)
                ? ColumnNames.chosen(choice, columns.names())
                : ColumnNames.matching(choice, columns.names());
        claim(role, named, Claim.CHOSEN);
        if (role != ColumnRole.GROUP) {
            named.forEach(chosen::set);
        }
    }

    private void claimByName(ColumnRole role) {
        if (role.isCoordinate()) {
            claim(role, free(role, column -> isInferred(role, column)), Claim.INFERRED);
        } else if (role == ColumnRole.ID) {
            claim(role, free(role, column -> mayNameRows(column) && columns.isDistinct(column)), Claim.INFERRED);
        }
        claim(role, free(role, column -> isAlias(role, column)), Claim.ALIAS);
        // A fixed cost beside an opening cost may be a part of it, or the one that is meant.
        if (role != ColumnRole.OPENING_COST) {
            claim(role, free(role, column -> columns.key(column).equals(role.canonical())), Claim.CANONICAL);
        }
    }

    /** Among clients, a "Depot" is the one that serves the row. Among sites, it is the row itself. */
    private boolean mayNameRows(int column) {
        return columns.namesIds(column)
                || (options.purpose() == ReadOptions.Purpose.SITES && KINDS_OF_SITE.contains(columns.key(column)));
    }

    private List<Integer> free(ColumnRole role, IntPredicate test) {
        List<Integer> free = columns.where(
                column -> !chosen.get(column) && test.test(column) && (!role.isPair() || columns.holdsPairs(column)));
        if (role.isAngle() && free.size() > 1) {
            List<Integer> degrees = new ArrayList<>(free);
            degrees.removeIf(column -> columns.coordinateName(column).part() != Part.DEGREES);
            return degrees.isEmpty() ? free : degrees;
        }
        return free;
    }

    private boolean isAlias(ColumnRole role, int column) {
        CoordinateName name = columns.coordinateName(column);
        boolean isPlanar = role == ColumnRole.X || role == ColumnRole.Y;
        return (role.goesBy(columns.key(column)) || role.goesBy(columns.keyWithoutUnit(column)))
                && !(isPlanar && name.isPlainAngle());
    }

    /** "Flat" and "long_name" contain a coordinate's name by chance, so its partner must be named alike. */
    private boolean isInferred(ColumnRole role, int column) {
        CoordinateName name = columns.coordinateName(column);
        if (name.axis() != role || role.isPair()) {
            return name.axis() == role;
        }
        boolean isPart = role.isAngle() && (name.part() == Part.MINUTES || name.part() == Part.SECONDS);
        boolean isCornerOfBox = name.qualifier().contains("max");
        return !isPart && !isCornerOfBox && columns.hasPartner(column) && columns.holdsValues(column);
    }

    private void claim(ColumnRole role, List<Integer> claimants, Claim claim) {
        if (!claimants.isEmpty()) {
            candidates.put(role, claimants);
            claims.put(role, claim);
        }
    }

    private static boolean isColumnNumber(String choice) {
        long number = WholeNumbers.parse(choice.strip());
        return number >= 0 && number <= FileLimits.COLUMNS;
    }
}
