package org.invloc.internal.core.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.CountCurve;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;
import org.invloc.api.Margins;
import org.invloc.api.Margins.Margin;
import org.invloc.api.NoSetException;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.api.Warning;

/**
 * Questions that solve one forward problem under many rules for its {@link Candidates}. They work for any objective over
 * sets, and share the locator's time limit.
 */
public final class SetQuestions {
    /** Scores that differ by less than this share are not told apart by a proof. */
    private static final double TIE = 1e-11;

    private final Locator locator;
    private final Clients clients;
    private final Candidates candidates;
    private final Consumer<String> progress;

    /** @param progress hears of each solve, in words for people */
    public SetQuestions(Locator locator, Clients clients, Consumer<String> progress) {
        this.locator = locator;
        this.clients = clients;
        this.progress = progress;
        candidates = clients.attachment(Candidates.class)
                .orElseThrow(() -> new InvalidInputException(
                        "The clients have no candidate sites. Attach them with Clients.with(Candidates)."));
    }

    /**
     * Finds the best set and its {@linkplain Location#margins() margins}, with one more solve for each candidate.
     *
     * @throws LimitReachedException at an interrupt, or if there is no set by the time limit
     */
    public Location bestWithMargins() {
        Location best = locator.locate(clients);
        int sites = candidates.ids().size();
        List<Margin> margins = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            progress.accept("Margin " + (site + 1) + " of " + sites);
            margins.add(margin(best, site));
        }
        Location answer = best.withMargins(new Margins(margins));
        long unknown =
                margins.stream().filter(Margins.Unknown.class::isInstance).count();
        if (unknown == 0) {
            return answer;
        }
        Warning incomplete = new Warning(
                "margins-incomplete",
                unknown + " of " + sites + " margins are not known, as their searches ended without a proof.");
        return answer.withWarnings(
                Stream.concat(best.warnings().stream(), Stream.of(incomplete)).toList());
    }

    /**
     * Finds the best set of each size from the fewest to the most.
     *
     * @throws NoSetException if no size has a set
     * @throws LimitReachedException at an interrupt, or if no size has a set by the time limit
     */
    public CountCurve bestOfEachCount(int fewest, int most) {
        if (fewest > most) {
            throw new InvalidInputException(
                    "The `count` runs from " + fewest + " down to " + most + ". Give the smaller first.");
        }
        // A count beyond the candidates is refused before any solve.
        candidates.toBuilder().count(most).build();
        List<CountCurve.Entry> points = new ArrayList<>();
        for (int count = fewest; count <= most; count++) {
            progress.accept("Count " + count);
            points.add(point(count));
        }
        List<Location> found =
                points.stream().flatMap(point -> point.location().stream()).toList();
        if (found.isEmpty()) {
            Optional<String> reason = points.get(points.size() - 1).reason();
            throw reason.isPresent() ? new NoSetException(reason.get()) : new LimitReachedException(LimitKind.TIME);
        }
        List<Warning> warnings = found.stream()
                .flatMap(location -> location.warnings().stream())
                .distinct()
                .toList();
        return new CountCurve(points, found.get(0).provenance(), warnings);
    }

    private CountCurve.Entry point(int count) {
        try {
            Optional<Location> best = inTime(candidates.toBuilder().count(count));
            return new CountCurve.Entry(count, best.map(Location::status).orElse(Status.LIMIT), best, Optional.empty());
        } catch (NoSetException e) {
            return new CountCurve.Entry(
                    count, Status.INFEASIBLE, Optional.empty(), Optional.ofNullable(e.getMessage()));
        }
    }

    private Margin margin(Location best, int site) {
        if (candidates.fixed().contains(site) || candidates.excluded().contains(site)) {
            return new Margins.Impossible();
        }
        if (best.status() != Status.OPTIMAL) {
            return new Margins.Unknown();
        }
        Candidates.Builder opposite = ((SiteSet) best.site()).contains(site)
                ? candidates.toBuilder().excluded(idsWith(candidates.excluded(), site))
                : candidates.toBuilder().fixed(idsWith(candidates.fixed(), site));
        try {
            return inTime(opposite)
                    .filter(other -> other.status() == Status.OPTIMAL)
                    .map(other -> between(best, other))
                    .orElseGet(Margins.Unknown::new);
        } catch (NoSetException e) {
            return new Margins.Impossible();
        }
    }

    /** Both scores are proved, so the other is the worse, whichever way the user's terms run. */
    private Margin between(Location best, Location other) {
        double value = best.score().value();
        double amount = Math.abs(other.score().value() - value);
        SiteSet set = SiteSet.of(candidates, ((SiteSet) other.site()).indices());
        return new Margins.Found(amount <= TIE * Math.abs(value) ? 0 : amount, set);
    }

    private Optional<Location> inTime(Candidates.Builder rules) {
        try {
            return Optional.of(locator.locate(clients.with(rules.build())));
        } catch (LimitReachedException e) {
            if (e.kind() == LimitKind.INTERRUPT) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private List<String> idsWith(SiteSet set, int site) {
        return Stream.concat(set.ids().stream(), Stream.of(candidates.ids().get(site)))
                .toList();
    }
}
