package org.invloc.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.invloc.internal.api.UniqueIds;
import org.jspecify.annotations.Nullable;

/**
 * The sites on which facilities may stand, numbered from zero, and how many of them to choose. Distances come from a
 * matrix or, without one, from the places under the solver's norm. Immutable and thread-safe.
 *
 * <pre>{@code
 * Candidates depots = Candidates.builder(List.of("A", "B", "C")).matrix(DistanceMatrix.of(minutes)).count(2).build();
 * Result result = solver.solve(clients.with(depots), depots.select(List.of("A", "C")));
 * }</pre>
 */
public final class Candidates implements Attachment {
    private static final int IDS_NAMED = 8;

    private final List<String> ids;
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Point> places;
    private final @Nullable DistanceMatrix matrix;
    private final OptionalInt count;
    private final int defaultCount;
    private final SiteSet fixed;
    private final SiteSet excluded;
    private final SiteSet existing;
    private final OptionalInt maxClosures;
    private final double maxDistance;
    private final @Nullable Rounding rounding;

    private Candidates(Builder builder) {
        ids = builder.ids;
        places = builder.places;
        matrix = builder.matrix;
        count = builder.count;
        defaultCount = builder.defaultCount;
        maxClosures = builder.maxClosures;
        maxDistance = builder.maxDistance;
        rounding = builder.rounding;
        for (String id : ids) {
            if (indices.putIfAbsent(id, indices.size()) != null) {
                throw new InvalidInputException(
                        "Two candidate sites have the id \"" + id + "\". Give each an id of its own.");
            }
        }
        checkSizes();
        fixed = select(builder.fixed);
        excluded = select(builder.excluded);
        existing = select(builder.existing);
        checkRules();
    }

    /** Starts from the ids, which must all differ. Unless set, one site is chosen and none is fixed. */
    public static Builder builder(List<String> ids) {
        return new Builder(ids);
    }

    /**
     * Starts with a candidate for each client, with its id and any place. Where clients share an id, each candidate has
     * its client's number after it: {@code Springfield#12}.
     */
    public static Builder at(Clients clients) {
        List<Point> places = new ArrayList<>();
        for (int i = 0; clients.hasPlaces() && i < clients.size(); i++) {
            places.add(clients.point(i));
        }
        return builder(UniqueIds.of(clients.size(), clients::id)).places(places);
    }

    /** Starts from these candidates, to change the rules for a set. */
    public Builder toBuilder() {
        Builder builder = builder(ids)
                .places(places)
                .fixed(fixed.ids())
                .excluded(excluded.ids())
                .existing(existing.ids())
                .maxDistance(maxDistance);
        builder.matrix = matrix;
        builder.rounding = rounding;
        builder.count = count;
        builder.defaultCount = defaultCount;
        builder.maxClosures = maxClosures;
        return builder;
    }

    /** Returns the ids, in order. */
    public List<String> ids() {
        return ids;
    }

    /** Returns the number of the candidate with this id. */
    public OptionalInt indexOf(String id) {
        Integer index = indices.get(id);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    /** Returns where each candidate stands, or an empty list if that is not known. */
    public List<Point> places() {
        return places;
    }

    /** Returns the distances, if they were given. */
    public Optional<DistanceMatrix> matrix() {
        return Optional.ofNullable(matrix);
    }

    /**
     * Returns how many sites a set has, the fixed ones included, where the objective does not choose that itself: the
     * {@link #givenCount}, or else as many as exist, or else the {@linkplain Builder#defaultCount default}.
     */
    public int count() {
        return count.orElse(existing.size() > 0 ? existing.size() : defaultCount);
    }

    /** Returns the count, if one was given. Without it, opening costs and covers leave the size of a set open. */
    public OptionalInt givenCount() {
        return count;
    }

    /** Returns the sites that every set contains. */
    public SiteSet fixed() {
        return fixed;
    }

    /** Returns the sites that no set contains. */
    public SiteSet excluded() {
        return excluded;
    }

    /** Returns today's facilities. */
    public SiteSet existing() {
        return existing;
    }

    /** Returns how many of the existing sites a set may lack: all of them, unless that was limited. */
    public int maxClosures() {
        return Math.min(existing.size(), maxClosures.orElse(Integer.MAX_VALUE));
    }

    /** Returns the distance beyond which a pair is unreachable, which may be infinite. */
    public double maxDistance() {
        return maxDistance;
    }

    /** Returns how each distance becomes a whole number, if it does. */
    public Optional<Rounding> rounding() {
        return Optional.ofNullable(rounding);
    }

    /**
     * Returns the set of the sites with these ids.
     *
     * @throws InvalidInputException for an id that is unknown or given twice
     */
    public SiteSet select(Collection<String> ids) {
        return SiteSet.of(
                this,
                ids.stream()
                        .mapToInt(id -> indexOf(id).orElseThrow(() -> unknown(id)))
                        .toArray());
    }

    @Override
    public String description() {
        return "candidate sites";
    }

    @Override
    public Optional<String> distanceName() {
        return matrix().map(given -> given.source().map(DistanceSource::name).orElse("matrix"));
    }

    @Override
    public String toString() {
        return count() + " of " + ids.size() + " candidate sites";
    }

    private void checkSizes() {
        int wanted = count.orElse(defaultCount);
        if (wanted < 1 || wanted > ids.size()) {
            throw new InvalidInputException(wanted + " sites are to be chosen, but there are " + ids.size()
                    + " candidates. Choose at least one, and no more than there are.");
        }
        if (matrix == null && places.isEmpty()) {
            throw new InvalidInputException(
                    "The candidate sites have no coordinates. Give their places, or a matrix of distances.");
        }
        if (!places.isEmpty() && places.size() != ids.size()) {
            throw new InvalidInputException("There are " + ids.size() + " candidate sites, but " + places.size()
                    + " places. Give one for each site.");
        }
        if (matrix != null && matrix.sites() != ids.size()) {
            throw new InvalidInputException("There are " + ids.size() + " candidate sites, but the matrix has "
                    + matrix.sites() + " columns. Give one for each site.");
        }
    }

    private void checkRules() {
        if (!(maxDistance >= 0) || maxClosures.orElse(0) < 0) {
            throw new InvalidInputException("Neither `max-distance` nor `max-closures` can be negative.");
        }
        if (maxClosures.isPresent() && existing.size() == 0) {
            throw new InvalidInputException(
                    "`max-closures` limits how many existing sites close. Name them with `existing`.");
        }
        List<String> both = fixed.without(fixed.without(excluded)).ids();
        if (!both.isEmpty()) {
            throw new NoSetException("The site \"" + both.get(0) + "\" is both fixed and excluded. Choose one.");
        }
        if (existing.size() - existing.without(excluded).size() > maxClosures()) {
            throw new NoSetException("More existing sites are excluded than the " + maxClosures()
                    + " that may close. Exclude fewer, or raise `max-closures`.");
        }
        if (count.isPresent() && fixed.size() > count.getAsInt()) {
            throw new NoSetException(fixed.size() + " sites are fixed, but only " + count.getAsInt()
                    + " are to be chosen. Fixed sites count too, so choose more or fix fewer.");
        }
    }

    private InvalidInputException unknown(String id) {
        List<String> alike = ids.stream()
                .filter(known -> known.equalsIgnoreCase(id) || UniqueIds.isNumbered(known, id))
                .toList();
        List<String> offered = alike.isEmpty() ? ids : alike;
        String refusal = "No candidate site has the id \"" + id + "\". ";
        if (offered.size() == 1) {
            return new InvalidInputException(refusal + "Did you mean \"" + offered.get(0) + "\"?");
        }
        return new InvalidInputException(refusal + "Choose from "
                + String.join(", ", offered.subList(0, Math.min(IDS_NAMED, offered.size())))
                + (offered.size() > IDS_NAMED ? " and " + (offered.size() - IDS_NAMED) + " more." : "."));
    }

    /** Collects what is known of the candidates. Not thread-safe. */
    public static final class Builder {
        private final List<String> ids;
        private List<Point> places = List.of();
        private @Nullable DistanceMatrix matrix;
        private OptionalInt count = OptionalInt.empty();
        private int defaultCount = 1;
        private List<String> fixed = List.of();
        private List<String> excluded = List.of();
        private List<String> existing = List.of();
        private OptionalInt maxClosures = OptionalInt.empty();
        private double maxDistance = Double.POSITIVE_INFINITY;
        private @Nullable Rounding rounding;

        private Builder(List<String> ids) {
            this.ids = List.copyOf(ids);
        }

        /** Sets where each candidate stands, in the clients' coordinates. With a matrix they serve only for maps. */
        public Builder places(List<Point> places) {
            this.places = List.copyOf(places);
            return this;
        }

        /** Sets the distances, in the order of the clients and of the ids. */
        public Builder matrix(DistanceMatrix matrix) {
            this.matrix = matrix;
            return this;
        }

        /** Sets how many sites a set has, the fixed ones included. A target must have as many. */
        public Builder count(int count) {
            this.count = OptionalInt.of(count);
            return this;
        }

        /** Sets the count, in place of one, for an objective that needs one where none is given and no site exists. */
        public Builder defaultCount(int count) {
            defaultCount = count;
            return this;
        }

        /** Names the sites that every set contains. */
        public Builder fixed(Collection<String> ids) {
            fixed = List.copyOf(ids);
            return this;
        }

        /** Names the sites that no set contains. */
        public Builder excluded(Collection<String> ids) {
            excluded = List.copyOf(ids);
            return this;
        }

        /** Names today's facilities. */
        public Builder existing(Collection<String> ids) {
            existing = List.copyOf(ids);
            return this;
        }

        /** Makes every set keep all but so many of the existing sites. For an inverse question this limits the rivals. */
        public Builder maxClosures(int most) {
            maxClosures = OptionalInt.of(most);
            return this;
        }

        /** Makes a longer pair of a client and a site unreachable. */
        public Builder maxDistance(double distance) {
            maxDistance = distance;
            return this;
        }

        /** Rounds each distance to a whole number, before a radius or the {@link #maxDistance} is held against it. */
        public Builder rounding(Rounding rounding) {
            this.rounding = rounding;
            return this;
        }

        /**
         * Checks that the parts fit together.
         *
         * @throws InvalidInputException naming the first that does not
         */
        public Candidates build() {
            return new Candidates(this);
        }
    }
}
