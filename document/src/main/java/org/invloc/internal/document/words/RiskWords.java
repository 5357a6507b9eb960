package org.invloc.internal.document.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Provenance;
import org.invloc.api.Risk;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.api.WorstCase;
import org.invloc.api.spi.Recasting;

/** Says a risk in a planner's words, and claims no more than is proved. */
public final class RiskWords {
    private static final int MOST_NAMED = 6;
    private static final List<String> ASSESSED = List.of("minisum", "covering", "p-median", "max-cover");

    private final Risk risk;
    private final WorstCase worst;
    private final SiteNames names;
    private final Goal goal;

    public RiskWords(Risk risk, SiteNames names) {
        this.risk = risk;
        this.names = names;
        worst = risk.worst();
        // The name follows a percentage, where bare degrees would read as one more number.
        goal = new Goal(
                (risk.target() instanceof SiteSet ? "" : "the site ") + names.target(risk.target()),
                SiteNames.noun(risk.target()),
                risk.safeDrift().map(Risk.SafeDrift::share).orElse(0.0));
    }

    /** Points from a solve that needed no change of weights to the question of risk, where that is known to work. */
    public static Optional<String> pointer(Provenance provenance, Clients clients) {
        return Optional.ofNullable(provenance.providers().get("objective"))
                .filter(objective -> ASSESSED.contains(objective)
                        && clients.attachment(Recasting.class).isEmpty())
                .map(objective -> "The command risk tells how far demand may drift before that ends.");
    }

    /** Returns the answer, as a sentence with neither a capital nor a full stop. */
    public String finding() {
        return risk.safeDrift().map(this::largestDrift).orElseGet(this::worstGap);
    }

    private String worstGap() {
        String opening = ifWithin(Amounts.share(worst.drift())) + goal.target();
        if (worst.status() != Status.OPTIMAL) {
            return opening + " is at worst " + range(worst) + " worse than the best " + goal.noun();
        }
        if (Double.isInfinite(worst.gap())) {
            return opening + " can trail the best " + goal.noun() + " by any share at all";
        }
        return worst.gap() == 0
                ? opening + " stays optimal"
                : opening + " is never more than " + Amounts.shareAsLimit(worst.gap()) + " worse than the best "
                        + goal.noun();
    }

    private String largestDrift(Risk.SafeDrift margin) {
        String stays = goal.target() + " stays " + goal.state();
        if (worst.status() == Status.INFEASIBLE) {
            return goal.target() + " is not " + goal.state() + " even with today’s weights";
        }
        if (worst.status() != Status.OPTIMAL) {
            return stays + " up to a drift between " + Amounts.share(margin.drift()) + " and "
                    + Amounts.share(worst.drift());
        }
        if (worst.drift() == 0) {
            return goal.target() + " is " + goal.state() + " today, but the slightest drift can end that";
        }
        return ifWithin((worst.drift() < 1 ? "about " : "") + Amounts.share(worst.drift())) + stays;
    }

    private static String ifWithin(String drift) {
        return "if each forecast is within " + drift + ", ";
    }

    /** Spells what is known of a gap that is not proved. */
    public static String range(WorstCase unproved) {
        String found = Amounts.share(unproved.gap());
        return Double.isInfinite(unproved.gapBound())
                ? "at least " + found
                : "between " + found + " and " + Amounts.shareToType(unproved.gapBound());
    }

    /** Says what would have been better in the worst case, if anything. */
    public Optional<String> regret() {
        String when;
        if (worst.status() == Status.INFEASIBLE) {
            when = "Today";
        } else if (worst.status() != Status.OPTIMAL) {
            when = "In the worst case found,";
        } else {
            when = worst.gap() == 0 ? "Beyond that," : "At worst";
        }
        return worst.rival().map(rival -> when + " it should have " + remedy(rival) + ".");
    }

    private String remedy(Site rival) {
        if (!(risk.target() instanceof SiteSet own && rival instanceof SiteSet other)) {
            return "been at " + names.brief(rival)
                    + names.neighbourhood(rival).map(near -> ", " + near).orElse("");
        }
        List<String> steps = new ArrayList<>();
        if (own.without(other).size() > 0) {
            steps.add("closed " + Names.list(own.without(other).ids(), MOST_NAMED));
        }
        if (other.without(own).size() > 0) {
            steps.add("opened " + Names.list(other.without(own).ids(), MOST_NAMED));
        }
        return String.join(" and ", steps);
    }
}
