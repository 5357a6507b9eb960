package org.invloc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Which sets of the {@link Candidates} may be chosen: those of an allowed size that have every fixed site, no excluded
 * one, and enough of the existing ones. At least one set obeys them. Immutable and thread-safe.
 */
public final class SetRules {
    private final Candidates candidates;
    private final OptionalInt count;
    private final int fewest;
    private final int most;

    private SetRules(Candidates candidates, OptionalInt count) {
        this.candidates = candidates;
        this.count = count;
        SiteSet fixed = candidates.fixed();
        int needed = Math.max(fixed.size(), fixed.without(candidates.existing()).size() + leastKept());
        int available = candidates.ids().size() - candidates.excluded().size();
        fewest = count.orElse(Math.max(1, needed));
        most = count.orElse(available);
        if (fewest > available) {
            throw new NoSetException("A set needs " + sites(fewest) + ", but `excluded-sites` leaves " + available
                    + ". Exclude fewer" + (available == 0 ? "." : ", or give `count " + available + "`."));
        }
        if (most < needed) {
            throw new NoSetException("A set has " + sites(most) + ", but needs " + needed + " to be one"
                    + conditions() + ". Give `count " + needed + "`, or "
                    + (needed == fixed.size() ? "name fewer `fixed-sites`." : "raise `max-closures`."));
        }
    }

    /**
     * Returns the rules under which every set has the candidates' {@linkplain Candidates#count() count}.
     *
     * @throws NoSetException if no set obeys them
     */
    public static SetRules ofCount(Candidates candidates) {
        return new SetRules(candidates, OptionalInt.of(candidates.count()));
    }

    /**
     * Returns the rules under which a set has any size but zero, unless a count was {@linkplain Candidates#givenCount
     * given}.
     *
     * @throws NoSetException if no set obeys them
     */
    public static SetRules ofAnySize(Candidates candidates) {
        return new SetRules(candidates, candidates.givenCount());
    }

    /** Returns the candidates, which name the fixed, the excluded and the existing sites. */
    public Candidates candidates() {
        return candidates;
    }

    /** Returns the size of the smallest set. */
    public int fewest() {
        return fewest;
    }

    /** Returns the size of the largest set. */
    public int most() {
        return most;
    }

    /** Returns how many of the existing sites every set has at least. */
    public int leastKept() {
        return candidates.existing().size() - candidates.maxClosures();
    }

    /** Tells whether a set obeys the rules. */
    public boolean allow(SiteSet set) {
        return breach(set).isEmpty();
    }

    /**
     * Checks the target of an inverse question.
     *
     * @throws InvalidInputException if it breaks a rule, or if no other set obeys them
     */
    public void checkTarget(SiteSet target) {
        breach(target).or(() -> lackOfRivals(target)).ifPresent(reason -> {
            throw new InvalidInputException(reason);
        });
    }

    /** Names the sets that obey the rules, to follow "no": "set of 3 of the candidate sites that has the fixed ones". */
    @Override
    public String toString() {
        return "set of " + (count.isPresent() ? most + " of " : "") + "the candidate sites" + conditions();
    }

    private Optional<String> breach(SiteSet target) {
        if (count.isPresent() && target.size() != most) {
            return Optional.of("The target has " + target.size() + " sites, but " + most
                    + " are to be chosen. Make the two agree.");
        }
        if (target.size() == 0) {
            return Optional.of("The target has no site. Name at least one.");
        }
        SiteSet missing = candidates.fixed().without(target);
        if (missing.size() > 0) {
            return Optional.of("The target lacks the fixed site \""
                    + missing.ids().get(0) + "\". Every set contains the fixed sites, so add it to the target.");
        }
        SiteSet barred = target.without(target.without(candidates.excluded()));
        if (barred.size() > 0) {
            return Optional.of("The target has the excluded site \""
                    + barred.ids().get(0) + "\". Take it out of the target, or out of `excluded-sites`.");
        }
        int closures = candidates.existing().without(target).size();
        if (closures > candidates.maxClosures()) {
            return Optional.of("The target closes " + closures + " of the existing sites, but only "
                    + candidates.maxClosures() + " may close. Keep more of them, or give `max-closures " + closures
                    + "`.");
        }
        return Optional.empty();
    }

    private Optional<String> lackOfRivals(SiteSet target) {
        if (fewest < most) {
            return Optional.empty();
        }
        int available = candidates.ids().size() - candidates.excluded().size();
        if (target.size() == available) {
            return Optional.of("The target holds every candidate site"
                    + (candidates.excluded().size() == 0 ? "" : " that is not excluded")
                    + ", so no other set could beat it. Add the sites that it should be compared with to the"
                    + " candidates, as by a further `sites` file.");
        }
        SiteSet loose = target.without(candidates.fixed());
        if (loose.size() == 0) {
            return Optional.of("Every site of the target is fixed, so no other candidate could take a place in it."
                    + " Name fewer `fixed-sites`.");
        }
        SiteSet closed = candidates.existing().without(target);
        boolean maySwap = closed.size() < candidates.maxClosures()
                || closed.without(candidates.excluded()).size() > 0
                || loose.without(candidates.existing()).size() > 0;
        return maySwap
                ? Optional.empty()
                : Optional.of("No site of the target may close, so no other set could beat it. Raise `max-closures`.");
    }

    private String conditions() {
        List<String> conditions = new ArrayList<>();
        if (candidates.fixed().size() > 0) {
            conditions.add("has the fixed ones");
        }
        if (candidates.excluded().size() > 0) {
            conditions.add("has no excluded one");
        }
        if (leastKept() > 0) {
            conditions.add("keeps " + leastKept() + " of the existing ones");
        }
        return conditions.isEmpty() ? "" : " that " + String.join(" and ", conditions);
    }

    private static String sites(int count) {
        return count + (count == 1 ? " site" : " sites");
    }
}
