package org.invloc.api;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Some of the {@link Candidates}: where several facilities stand together. Two sets are equal if they have the same
 * ids in the same positions among their candidates. Immutable and thread-safe.
 */
public final class SiteSet implements Site {
    private final Candidates candidates;
    private final int[] indices;

    private SiteSet(Candidates candidates, int[] ascending) {
        this.candidates = candidates;
        indices = ascending;
    }

    /**
     * Returns the set of the candidates with these numbers, given in any order.
     *
     * @throws InvalidInputException for a number that is out of range or given twice
     */
    public static SiteSet of(Candidates candidates, int... indices) {
        int[] sorted = indices.clone();
        Arrays.sort(sorted);
        List<String> ids = candidates.ids();
        for (int k = 0; k < sorted.length; k++) {
            if (sorted[k] < 0 || sorted[k] >= ids.size()) {
                throw new InvalidInputException("There is no candidate site with the index " + sorted[k]
                        + ". Give one from 0 to " + (ids.size() - 1) + ".");
            }
            if (k > 0 && sorted[k] == sorted[k - 1]) {
                throw new InvalidInputException(
                        "The site \"" + ids.get(sorted[k]) + "\" is named twice. Name each site once.");
            }
        }
        return new SiteSet(candidates, sorted);
    }

    /** Returns the candidates that it was chosen from. */
    public Candidates candidates() {
        return candidates;
    }

    /** Returns how many sites it has. */
    public int size() {
        return indices.length;
    }

    /** Returns the sites' numbers among the candidates, ascending. */
    public int[] indices() {
        return indices.clone();
    }

    /** Returns the sites' ids, in the candidates' order. */
    public List<String> ids() {
        return Arrays.stream(indices).mapToObj(candidates.ids()::get).toList();
    }

    /** Tells whether the candidate with this number is in the set. */
    public boolean contains(int index) {
        return Arrays.binarySearch(indices, index) >= 0;
    }

    /** Returns the sites that the other set lacks: those that would close if it took the place of this one. */
    public SiteSet without(SiteSet other) {
        return new SiteSet(
                candidates,
                Arrays.stream(indices).filter(index -> !other.contains(index)).toArray());
    }

    /** Returns no numbers, as a set is given by its ids. */
    @Override
    public Values coordinates() {
        return Values.of();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SiteSet set
                && Arrays.equals(indices, set.indices)
                && (candidates == set.candidates || ids().equals(set.ids()));
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(indices);
    }

    @Override
    public String toString() {
        return "{" + String.join(", ", ids()) + "}";
    }
}
