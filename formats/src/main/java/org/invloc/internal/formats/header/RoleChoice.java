package org.invloc.internal.formats.header;

import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.formats.header.RoleMatcher.Claim;
import org.invloc.internal.formats.io.FileMessages;

/** Settles the claims of a {@link RoleMatcher} on one column for each role, and words what stands in the way. */
public final class RoleChoice {
    private static final String PLANAR = "`column x=NAME` `column y=NAME`";
    private static final String SPHERICAL = "`column lat=NAME` `column lon=NAME`";

    private final SampledColumns columns;
    private final RoleMatcher claims;
    private final ReadOptions options;
    private final FileMessages messages;

    public RoleChoice(SampledColumns columns, ReadOptions options, FileMessages messages) {
        this.columns = columns;
        this.options = options;
        this.messages = messages;
        claims = new RoleMatcher(columns, options);
        columns.showTo(messages.sightings());
    }

    /** Tells whether columns hold the places, by their names or, failing those, by their contents. */
    public boolean findPlaces() {
        if (!claims.hasPlaces() && !options.weightsOnly()) {
            claims.claimPlacesByContent();
        }
        return claims.hasPlaces();
    }

    /** Tells whether the columns hold what the file is read for. Takes whether the rows are known to be the clients. */
    public boolean suffices(boolean rowsAreClients) {
        return options.weightsOnly()
                ? claims.hasWeights()
                : findPlaces() || (!options.needsPlaces() && (rowsAreClients || claims.hasWeights()));
    }

    boolean hasWeights() {
        return claims.hasWeights();
    }

    /** Returns the column of each role that has one, leaving out the coordinates unless they are asked for. */
    public Map<ColumnRole, Integer> roles(boolean withCoordinates) {
        Map<ColumnRole, Integer> roles = new EnumMap<>(ColumnRole.class);
        List<ColumnRole> coordinates = withCoordinates && claims.hasPlaces() ? coordinates() : List.of();
        for (ColumnRole role : ColumnRole.values()) {
            List<Integer> claimants = claims.candidates(role);
            boolean beaten = role == ColumnRole.WEIGHT && claims.claimOf(ColumnRole.NEW_WEIGHT) != Claim.NONE;
            if (claimants.isEmpty() || beaten || (role.isCoordinate() && !coordinates.contains(role))) {
                continue;
            }
            if (claimants.size() > 1 && role != ColumnRole.ID) {
                noteSettled(roles);
                throw ambiguous(role, claimants);
            }
            roles.put(role, claimants.get(0));
        }
        joinIntoPair(roles, ColumnRole.LAT, ColumnRole.LON, ColumnRole.LAT_LON);
        joinIntoPair(roles, ColumnRole.X, ColumnRole.Y, ColumnRole.X_Y);
        noteSettled(roles);
        return roles;
    }

    /** Records the roles so far, which a user is shown even if the table is then refused. */
    public void noteSettled(Map<ColumnRole, Integer> roles) {
        messages.sightings()
                .settledRoles(roles.keySet().stream().collect(Collectors.toMap(ColumnRole::id, roles::get)));
    }

    public Map<ColumnRole, AngleParts> angleParts(Map<ColumnRole, Integer> roles) {
        return new AnglePartFinder(columns, roles).find();
    }

    /** Returns the column's heading, which is empty if it has none. */
    public String name(int column) {
        return column < columns.size() ? columns.name(column) : "";
    }

    /** Returns a sentence that lists the columns. */
    public String choices() {
        return columns.choices();
    }

    public String title(int column) {
        return columns.title(column);
    }

    /** Refuses a column that the user named and the file lacks. */
    public void requireChosen() {
        for (ColumnRole role : ColumnRole.values()) {
            String name = options.columnOf(role);
            if (name != null && options.insistsOn(role) && !isChosen(role)) {
                throw messages.error("there is no column " + FileMessages.quote(name) + " for `" + role.setting()
                        + "`. " + columns.choices());
            }
        }
    }

    /** Returns the error for a table that lacks what it is read for. Takes whether it was split at a delimiter. */
    public InvalidInputException incomplete(String place, boolean isText) {
        requireChosen();
        boolean hasValues = columns.where(columns::holdsValues).size() >= options.numbersInRow();
        String remedy;
        if (options.purpose() == ReadOptions.Purpose.SITES) {
            remedy = "Head them x and y, or lat and lon, or as in the clients' file.";
        } else if (options.weightsOnly()) {
            remedy = hasValues ? "Name it with `column new_weight=NAME`." : "Add one, headed new_weight.";
        } else if (hasValues) {
            remedy = "Name them with " + PLANAR + ", or with " + SPHERICAL + ".";
        } else {
            remedy = "Add columns x and y, or lat and lon. Only a matrix of distances can take their place.";
        }
        String lack =
                options.weightsOnly() ? "no column holds the weights" : "no pair of columns holds the coordinates";
        boolean maySplitWrongly = isText && !hasValues && options.purpose() == ReadOptions.Purpose.CLIENTS;
        return messages.error(
                place,
                lack + ". " + columns.choices() + " " + remedy
                        + (maySplitWrongly ? " If the columns are split wrongly, give `delimiter`." : ""));
    }

    /** Refuses the table if a column that is not read may change what it means. A format may read some itself. */
    public void checkUnused(Map<ColumnRole, Integer> roles, Collection<Integer> readByFormat) {
        AnglePartFinder finder = new AnglePartFinder(columns, roles);
        Map<ColumnRole, AngleParts> parts = finder.find();
        finder.refuseStrayParts(parts, messages);
        List<Integer> unread = columns.where(column -> !roles.containsValue(column)
                && !readByFormat.contains(column)
                && parts.values().stream().noneMatch(angle -> angle.contains(column)));
        new UnusedColumns(columns, roles, options, messages).check(unread);
    }

    private InvalidInputException ambiguous(ColumnRole role, List<Integer> claimants) {
        String setting = role.setting() + (role == ColumnRole.GROUP ? " " : "=");
        String remedy = options.insistsOn(role)
                ? "Choose one with `" + setting + "NAME`, or by its number as in `" + setting + (claimants.get(0) + 1)
                        + "`."
                : "Rename or remove one.";
        return messages.error("the " + role.label() + " could be " + title(claimants.get(0)) + " or "
                + title(claimants.get(1)) + ". " + remedy);
    }

    /** One column that was chosen for both coordinates holds them in the order in which they are usually said. */
    private void joinIntoPair(Map<ColumnRole, Integer> roles, ColumnRole first, ColumnRole second, ColumnRole pair) {
        Integer column = roles.get(first);
        if (column != null && column.equals(roles.get(second)) && columns.holdsPairs(column)) {
            roles.remove(first);
            roles.remove(second);
            roles.put(pair, column);
        }
    }

    private List<ColumnRole> coordinates() {
        Claim planar = claims.planarClaim();
        Claim spherical = claims.sphericalClaim();
        boolean chosePlanar = isChosen(ColumnRole.X) || isChosen(ColumnRole.Y);
        boolean choseSpherical = isChosen(ColumnRole.LON) || isChosen(ColumnRole.LAT);
        ColumnRole pair = claims.pairRole();
        if (pair != null && (isChosen(pair) || (planar == Claim.NONE && spherical == Claim.NONE))) {
            return List.of(pair);
        }
        if (options.weightsOnly() && planar == spherical) {
            return List.of();
        }
        boolean isPlanar = spherical == Claim.NONE
                || (planar != Claim.NONE && prefersPlane(chosePlanar, choseSpherical, spherical));
        if (options.choosesCoordinate() && (isPlanar ? choseSpherical : chosePlanar)) {
            throw messages.error(
                    "`column` names one coordinate, but its partner is missing. Name both. " + columns.choices());
        }
        return isPlanar ? List.of(ColumnRole.X, ColumnRole.Y) : List.of(ColumnRole.LON, ColumnRole.LAT);
    }

    /**
     * Chooses between two pairs. Degrees are right everywhere, whereas x and y may be in a projection that stretches
     * distances. But {@code depot_lat} and {@code depot_lon} may be some other place.
     */
    private boolean prefersPlane(boolean chosePlanar, boolean choseSpherical, Claim spherical) {
        boolean planeIsAsked = chosePlanar || (!choseSpherical && options.has(ReadOptions.Switch.PLANAR));
        boolean degreesAreAsked = choseSpherical || (!chosePlanar && options.has(ReadOptions.Switch.DEGREES));
        boolean isOpen = planeIsAsked == degreesAreAsked && (planeIsAsked || spherical == Claim.INFERRED);
        if (isOpen && !options.weightsOnly()) {
            throw messages.error("the coordinates could be x and y, or latitude and longitude. "
                    + (options.insistsOn(ColumnRole.X)
                            ? "Choose one pair, with " + PLANAR + " or with " + SPHERICAL + "."
                            : "Remove one pair."));
        }
        return planeIsAsked;
    }

    private boolean isChosen(ColumnRole role) {
        return claims.claimOf(role) == Claim.CHOSEN;
    }
}
