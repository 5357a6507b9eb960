package org.invloc.internal.study.inputs;

import static org.invloc.internal.study.inputs.StudyOptions.COUNT;
import static org.invloc.internal.study.inputs.StudyOptions.FIXED_SITES;
import static org.invloc.internal.study.inputs.StudyOptions.LAT;
import static org.invloc.internal.study.inputs.StudyOptions.MATRIX;
import static org.invloc.internal.study.inputs.StudyOptions.SITES;
import static org.invloc.internal.study.inputs.StudyOptions.TARGET;
import static org.invloc.internal.study.inputs.StudyOptions.TARGET_ID;
import static org.invloc.internal.study.inputs.StudyOptions.TARGET_SITES;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.OptionValue;
import org.invloc.api.Options;
import org.invloc.api.SiteSet;

/** Whether the options ask about sets of candidate sites, how large a set is, and which sites are fixed. */
final class CandidateChoice {
    private final Options options;
    private final boolean takesTarget;
    private final Optional<Integer> count;

    /** A target gives the count by its size. */
    CandidateChoice(Options options, Predicate<Option<?>> taken) {
        this.options = options;
        takesTarget = taken.test(TARGET_SITES);
        count = options.find(TARGET_SITES).map(List::size).or(() -> options.find(COUNT));
        if (options.hasOwn(COUNT) && !count.equals(options.find(COUNT))) {
            throw new InvalidInputException("`count` is " + options.get(COUNT) + ", but `target-sites` names "
                    + count.orElseThrow() + ". The target competes with sets of its own size, so leave out `count`.");
        }
    }

    /**
     * One configuration serves all questions. Its {@code sites} may be meant for a map, and its matrix and count give
     * way to a target that is a single place.
     */
    boolean areNamed() {
        boolean hasOtherTarget = Stream.of(TARGET, LAT, TARGET_ID).anyMatch(options::has);
        Predicate<Option<?>> counts = hasOtherTarget ? options::hasOwn : options::has;
        return options.has(TARGET_SITES)
                || options.hasOwn(SITES)
                || Stream.of(MATRIX, COUNT, FIXED_SITES).anyMatch(counts);
    }

    /** Sets the count and the fixed sites. Without a count the candidates keep theirs: a graph's, or one. */
    Candidates applyTo(Candidates read) {
        Candidates.Builder builder = read.toBuilder();
        // An unknown id is a clearer complaint than a count that is too large.
        options.valueOf(TARGET_SITES).ifPresent(target -> select(options, target, read));
        count.ifPresent(builder::count);
        options.valueOf(FIXED_SITES).ifPresent(fixed -> {
            List<String> ids = select(options, fixed, read).ids();
            if (count.isEmpty() && (read.count() == 1 || ids.size() > read.count())) {
                throw new InvalidInputException("`fixed-sites` needs the size of the whole set. Give "
                        + (takesTarget
                                ? "`target-sites` with the fixed sites and the others."
                                : "`count " + (ids.size() + 1) + "` for one site more than the fixed ones."));
            }
            builder.fixed(ids);
        });
        Option<?> size = options.has(TARGET_SITES) ? TARGET_SITES : COUNT;
        return options.valueOf(size)
                .map(value -> value.blamedFor(builder::build))
                .orElseGet(builder::build);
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
        boolean atClients = !options.has(SITES) && candidates.matrix().isEmpty();
        boolean unknown =
                ids.value().stream().anyMatch(id -> candidates.indexOf(id).isEmpty());
        return atClients && unknown ? " The candidates are the clients, unless `sites` or `matrix` gives others." : "";
    }
}
