package org.invloc.internal.study.inputs;

import static org.invloc.api.SolverOptions.EPSILON;
import static org.invloc.api.SolverOptions.METHOD;
import static org.invloc.api.SolverOptions.NORM;
import static org.invloc.api.SolverOptions.OBJECTIVE;
import static org.invloc.api.SolverOptions.SET;
import static org.invloc.api.SolverOptions.STOP;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.OptionValue;
import org.invloc.api.Options;
import org.invloc.api.SiteSet;
import org.invloc.api.SolverOptions;
import org.invloc.api.Warning;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Provider;
import org.invloc.core.Catalog;
import org.invloc.core.InverseSolver;
import org.invloc.internal.study.roads.RoadOptions;

/** Sets up the solver from the options, for single sites or for sets. */
record SolverChoice(Options options, Catalog catalog) {
    private static final String OBJECTIVE_FOR_SETS = "p-median";
    private static final String OBJECTIVE_OF_ANY_SIZE = "set-cover";

    /** Returns a choice for the distances alone, which no objective changes. */
    SolverChoice forDistances() {
        return new SolverChoice(options.without(OBJECTIVE), catalog);
    }

    /** Tells whether the options name an objective for sets of sites. */
    boolean locatesSets() {
        return objective(false)
                .filter(named -> named.siteType() == SiteSet.class)
                .isPresent();
    }

    /** Tells whether the objective chooses the size of a set even without opening costs. */
    boolean leavesSizeOpen() {
        return objectiveId(true).equals(OBJECTIVE_OF_ANY_SIZE);
    }

    /** Returns the objective of a {@link #solver} that could be built. */
    Objective<?> chosen(boolean forSets) {
        return objective(forSets).orElseThrow();
    }

    /** Returns this choice with a plain number for a radius that has a unit, if the objective reads one. */
    SolverChoice withRadius(boolean forSets, ToDoubleFunction<Measure> conversion) {
        String key = StudyOptions.RADIUS.key();
        return options.valuesOf(SET).stream()
                .filter(parameter -> parameter.value().getKey().equals(key))
                .reduce((earlier, later) -> later)
                .filter(radius -> Measure.hasUnit(radius.value().getValue())
                        && objective(forSets)
                                .filter(objective -> reads(objective, key))
                                .isPresent())
                .map(radius -> {
                    OptionValue<String> typed = new OptionValue<>(
                            StudyOptions.RADIUS,
                            radius.value().getValue(),
                            radius.value().getValue(),
                            radius.sharedAt());
                    double number = typed.blamedFor(() -> conversion.applyAsDouble(Measure.parse(typed.value())));
                    return new SolverChoice(options.with(SET, Map.entry(key, Double.toString(number))), catalog);
                })
                .orElse(this);
    }

    /** For sets, a matrix or a map of roads replaces a norm that a configuration holds for other questions. */
    InverseSolver solver(boolean forSets) {
        options.valueOf(SolverOptions.WITHIN).ifPresent(SolverChoice::refuseForgottenPercent);
        boolean hasTable = options.has(StudyOptions.MATRIX) || options.has(RoadOptions.ROADS);
        boolean normReplaced = forSets && hasTable && !options.hasOwn(NORM);
        return InverseSolver.builder(catalog)
                .configure(normReplaced ? options.without(NORM) : options)
                .objective(objectiveId(forSets))
                .build();
    }

    Optional<Warning> unusedOptions() {
        return options.get(METHOD) != Method.PAPER && (options.has(STOP) || options.has(EPSILON))
                ? Optional.of(new Warning("unused-option", "`stop` and `epsilon` apply only with `method paper`."))
                : Optional.empty();
    }

    /**
     * A radius without an objective that reads it shows that another question was meant, and so does a parameter of
     * another norm. A configuration may hold either for other questions.
     */
    void refuseUnreadParameters(boolean forSets) {
        Objective<?> chosen = chosen(forSets);
        for (OptionValue<Map.Entry<String, String>> parameter : options.valuesOf(SET)) {
            String key = parameter.value().getKey();
            List<Objective<?>> objectives =
                    objectives().filter(objective -> reads(objective, key)).toList();
            List<Distance> norms = catalog.providers(Distance.class).stream()
                    .filter(norm -> reads(norm, key))
                    .toList();
            boolean isRead = reads(chosen, key) || norms.stream().anyMatch(norm -> norm.answersTo(options.get(NORM)));
            if (parameter.isOwn() && !isRead && !(objectives.isEmpty() && norms.isEmpty())) {
                List<String> remedies = Stream.concat(
                                objectives.stream()
                                        .filter(other -> other.siteType() == chosen.siteType())
                                        .map(other -> ", or give `objective " + other.id() + "`"),
                                norms.stream().map(norm -> ", or give `norm " + norm.id() + "`"))
                        .toList();
                throw new InvalidInputException("Neither the objective \"" + chosen.id() + "\" nor the norm reads the"
                        + " parameter \"" + key + "\". Leave it out" + String.join("", remedies) + ".");
            }
        }
    }

    /** A stored configuration keeps its meaning, in which 2 is 200%. */
    private static void refuseForgottenPercent(OptionValue<Double> share) {
        if (share.isOwn() && share.value() >= 1 && !share.text().contains("%")) {
            throw share.unfit(Numbers.brief(share.value()) + "% or " + Numbers.brief(100 * share.value())
                    + "%, whichever is meant");
        }
    }

    private static boolean reads(Provider provider, String key) {
        return provider.parameters().stream()
                .anyMatch(parameter -> parameter.key().equals(key));
    }

    private String objectiveId(boolean forSets) {
        return forSets && !options.has(OBJECTIVE) ? OBJECTIVE_FOR_SETS : options.get(OBJECTIVE);
    }

    private Optional<Objective<?>> objective(boolean forSets) {
        return objectives()
                .filter(objective -> objective.id().equals(objectiveId(forSets))
                        || objective.aliases().contains(objectiveId(forSets)))
                .findFirst();
    }

    private Stream<Objective<?>> objectives() {
        return catalog.providers(Objective.class).stream().map(objective -> (Objective<?>) objective);
    }
}
