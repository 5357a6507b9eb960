package org.invloc.api;

import java.util.List;
import java.util.OptionalDouble;

/** What it costs to bring the target ever nearer to optimal. Immutable and thread-safe. */
public final class TradeOff implements Answer {
    private final Site target;
    private final Standing today;
    private final List<Step> steps;
    private final Provenance provenance;
    private final List<Warning> warnings;

    private TradeOff(Site target, Standing today, List<Step> steps, Provenance provenance, List<Warning> warnings) {
        this.target = target;
        this.today = today;
        this.steps = List.copyOf(steps);
        this.provenance = provenance;
        this.warnings = List.copyOf(warnings);
    }

    /** Describes a curve. The solver does this; embedders need it only in a test. */
    public static TradeOff of(Site target, Standing today, List<Step> steps, Provenance provenance) {
        return new TradeOff(target, today, steps, provenance, List.of());
    }

    @Override
    public TradeOff withWarnings(List<Warning> warnings) {
        return new TradeOff(target, today, steps, provenance, warnings);
    }

    /** Returns the site that was to come near to optimal. */
    public Site target() {
        return target;
    }

    /** Returns how it stands today. */
    public Standing today() {
        return today;
    }

    /** Returns the steps, whose rounded shares fall evenly from today's gap to zero. An optimal target has one. */
    public List<Step> steps() {
        return steps;
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return "trade-off for " + target + ": " + steps;
    }

    /** The result for one share, without its weights. */
    public static final class Step {
        private final double within;
        private final Status status;
        private final OptionalDouble cost;
        private final double lowerBound;

        private Step(Result result) {
            within = result.within();
            status = result.status();
            cost = result instanceof Result.Solved solved ? OptionalDouble.of(solved.cost()) : OptionalDouble.empty();
            lowerBound = result.lowerBound();
        }

        /** Summarises a result. */
        public static Step of(Result result) {
            return new Step(result);
        }

        /** Returns the share by which the target may trail the best site. */
        public double within() {
            return within;
        }

        /** Returns how its solve ended. */
        public Status status() {
            return status;
        }

        /** Returns the cost, if the solve gave weights. */
        public OptionalDouble cost() {
            return cost;
        }

        /** Returns a cost that no weights for this share can undercut. */
        public double lowerBound() {
            return lowerBound;
        }

        @Override
        public String toString() {
            return "within " + Numbers.percent(within) + " " + status.id()
                    + (cost.isPresent() ? " at " + Numbers.brief(cost.getAsDouble()) : "");
        }
    }
}
