package org.invloc.internal.study.inputs;

import static org.invloc.internal.study.inputs.StudyOptions.COUNT;
import static org.invloc.internal.study.inputs.StudyOptions.COVER;
import static org.invloc.internal.study.inputs.StudyOptions.EXCLUDED_SITES;
import static org.invloc.internal.study.inputs.StudyOptions.FIXED_SITES;
import static org.invloc.internal.study.inputs.StudyOptions.LAT;
import static org.invloc.internal.study.inputs.StudyOptions.MATRIX_KEY;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_CLOSURES;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_DISTANCE;
import static org.invloc.internal.study.inputs.StudyOptions.ROUND;
import static org.invloc.internal.study.inputs.StudyOptions.SITES;
import static org.invloc.internal.study.inputs.StudyOptions.SITES_SHEET;
import static org.invloc.internal.study.inputs.StudyOptions.TARGET;
import static org.invloc.internal.study.inputs.StudyOptions.TARGET_ID;
import static org.invloc.internal.study.inputs.StudyOptions.TARGET_SITES;
import static org.invloc.internal.study.inputs.StudyOptions.VARY;
import static org.invloc.internal.study.roads.RoadOptions.BY;
import static org.invloc.internal.study.roads.RoadOptions.TRAVEL;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.OptionValue;
import org.invloc.api.Options;
import org.invloc.api.SiteSet;
import org.invloc.api.SolverOptions;
import org.invloc.internal.study.roads.RoadOptions;

/** Whether the options ask about sets of candidate sites, and the rules for a set. */
final class CandidateChoice {
    private final Options options;
    private final boolean takesTarget;

    CandidateChoice(Options options, Predicate<Option<?>> taken) {
        this.options = options;
        takesTarget = taken.test(TARGET_SITES);
        options.find(TARGET_SITES).map(List::size).ifPresent(size -> {
            if (options.hasOwn(COUNT) && !options.get(COUNT).equals(new Counts(size, size))) {
                throw new InvalidInputException("`count` is " + options.get(COUNT) + ", but `target-sites` names "
                        + size + ". The target must be one of the sets that compete, so leave out `count`.");
            }
        });
    }

    /** Returns the options that speak of sets of sites, among those that pass a test. */
    static Stream<Option<?>> aboutSets(Predicate<Option<?>> given) {
        return StudyOptions.all().stream()
                .filter(option -> option.isIn(Option.Section.CANDIDATES)
                        && !List.of(SITES_SHEET, StudyOptions.EXISTING_SHEET, MATRIX_KEY, ROUND, BY, TRAVEL)
                                .contains(option)
                        && given.test(option));
    }

    /**
     * One configuration serves all questions. Its {@code sites} may be meant for a map, and what else it says of sets
     * gives way to a target that is a single place.
     */
    boolean areNamed() {
        boolean hasOtherTarget = Stream.of(TARGET, LAT, TARGET_ID).anyMatch(options::has);
        Predicate<Option<?>> counts =
                option -> (hasOtherTarget || option.equals(SITES)) ? options.hasOwn(option) : options.has(option);
        boolean asksForCover = options.valuesOf(SolverOptions.SET).stream()
                .filter(OptionValue::isOwn)
                .anyMatch(parameter -> parameter.value().getKey().equals(COVER.key()));
        boolean variesSites = options.hasOwn(VARY) && options.get(VARY) == Varied.OPENING_COSTS;
        return options.has(TARGET_SITES)
                || asksForCover
                || variesSites
                || aboutSets(counts).findAny().isPresent();
    }

    /** Refuses what only refines a question about sets, for one that has no candidates. */
    void requireNoRefinement() {
        if (options.hasOwn(ROUND)) {
            throw new InvalidInputException("`round` applies to the distances to candidate sites, and there are none."
                    + " Leave it out, or choose among the clients' places with "
                    + (takesTarget ? "`target-sites A,B`." : "`count 1`."));
        }
    }

    /**
     * Sets the rules. Without a count the candidates keep theirs: the number that exist, a graph's, or one.
     *
     * @param sizeIsOpen whether the objective chooses how many sites a set has, so that a target does not
     */
    Candidates applyTo(Candidates read, Clients clients, boolean sizeIsOpen) {
        Candidates.Builder builder = read.toBuilder();
        // An unknown id is a clearer complaint than a count that is too large.
        options.valueOf(TARGET_SITES).ifPresent(target -> select(options, target, read));
        boolean isSizedByTarget = options.has(TARGET_SITES) && !sizeIsOpen;
        Optional<Integer> count = isSizedByTarget ? options.find(TARGET_SITES).map(List::size) : givenCount();
        count.ifPresent(builder::count);
        options.valueOf(FIXED_SITES).ifPresent(fixed -> {
            List<String> ids = select(options, fixed, read).ids();
            if (count.isEmpty() && !sizeIsOpen && (read.count() == 1 || ids.size() > read.count())) {
                throw new InvalidInputException("`fixed-sites` needs the size of the whole set. Give "
                        + (takesTarget
                                ? "`target-sites` with the fixed sites and the others."
                                : "`count " + (ids.size() + 1) + "` for one site more than the fixed ones."));
            }
            builder.fixed(ids);
        });
        Option<?> size = isSizedByTarget ? TARGET_SITES : COUNT;
        Candidates sized = options.valueOf(size)
                .map(value -> value.blamedFor(builder::build))
                .orElseGet(builder::build);
        return withLimits(sized, clients);
    }

    /** A range is solved for each count in turn, and its largest stands for it until then. */
    private Optional<Integer> givenCount() {
        if (takesTarget && options.find(COUNT).filter(Counts::isRange).isPresent()) {
            throw new InvalidInputException("`count` is " + options.get(COUNT) + ", but a range is only for locate."
                    + " Give one number, or leave it out.");
        }
        return options.find(COUNT).map(Counts::most);
    }

    /** Sets the rules that do not depend on the size of a set. */
    Candidates withLimits(Candidates sized, Clients clients) {
        Candidates.Builder builder = sized.toBuilder();
        options.valueOf(EXCLUDED_SITES)
                .ifPresent(ids -> builder.excluded(select(options, ids, sized).ids()));
        options.find(ROUND).ifPresent(builder::rounding);
        options.find(MAX_CLOSURES).ifPresent(builder::maxClosures);
        options.valueOf(MAX_DISTANCE)
                .map(most -> most.blamedFor(
                        () -> most.value().inUnitOf(clients.with(sized), options.get(SolverOptions.NORM))))
                .ifPresent(builder::maxDistance);
        return builder.build();
    }

    /** Returns the sites that an option names. */
    static SiteSet select(Options options, OptionValue<List<String>> ids, Candidates candidates) {
        try {
            return ids.blamedFor(() -> candidates.select(ids.value()));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.getMessage() + likelySlip(options, ids, candidates), e);
        }
    }

    private static String likelySlip(Options options, OptionValue<List<String>> ids, Candidates candidates) {
        if (candidates.ids().stream()
                .anyMatch(id -> id.contains(",") && ids.text().contains(id))) {
            return " Write \\, for a comma within an id.";
        }
        boolean atClients = !options.has(SITES) && (candidates.matrix().isEmpty() || options.has(RoadOptions.ROADS));
        boolean unknown =
                ids.value().stream().anyMatch(id -> candidates.indexOf(id).isEmpty());
        return atClients && unknown ? " The candidates are the clients, unless `sites` or `matrix` gives others." : "";
    }
}
