package org.invloc.internal.cli.inputs;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.InvalidInputException;
import org.invloc.api.SiteSet;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;

/** Whether the options ask about sets of candidate sites, how large a set is, and which sites are fixed. */
final class CandidateOptions {
    private final Arguments arguments;
    private final boolean askForSets;
    private final Optional<Integer> count;

    CandidateOptions(Arguments arguments, PluginLoader plugins) {
        this.arguments = arguments;
        askForSets = arguments.command().options().contains(Option.COUNT)
                && (namesSets(arguments) || plugins.locates(arguments, SiteSet.class));
        count = count(arguments);
        if (arguments.isTyped(Option.MATRIX_KEY) && !arguments.has(Option.MATRIX)) {
            throw new InvalidInputException("--matrix-key chooses a table of a matrix. Give --matrix FILE too.");
        }
    }

    /**
     * One configuration file serves all commands. Its {@code sites} may be meant for a map, and its matrix and count
     * give way to a target that is a single place.
     */
    private static boolean namesSets(Arguments arguments) {
        boolean hasOtherTarget =
                arguments.has(Option.TARGET) || arguments.has(Option.LAT) || arguments.has(Option.TARGET_ID);
        Predicate<Option> counts = hasOtherTarget ? arguments::isTyped : arguments::has;
        return arguments.has(Option.TARGET_SITES)
                || arguments.isTyped(Option.SITES)
                || Stream.of(Option.MATRIX, Option.COUNT, Option.FIXED_SITES).anyMatch(counts);
    }

    /** A target gives the count by its size. */
    private static Optional<Integer> count(Arguments arguments) {
        Optional<Integer> given =
                arguments.get(Option.COUNT).map(argument -> argument.count("the number of sites, such as 3"));
        Optional<Integer> ofTarget = arguments
                .get(Option.TARGET_SITES)
                .map(argument -> argument.ids().size());
        if (ofTarget.isPresent() && arguments.isTyped(Option.COUNT) && !given.equals(ofTarget)) {
            throw new InvalidInputException("--count is " + given.orElseThrow() + ", but --target-sites names "
                    + ofTarget.get() + ". The target competes with sets of its own size, so leave out --count.");
        }
        return ofTarget.or(() -> given);
    }

    boolean askForSets() {
        return askForSets;
    }

    /** Sets the count and the fixed sites. Without a count the candidates keep theirs: a graph's, or one. */
    Candidates applyTo(Candidates read) {
        Candidates.Builder builder = read.toBuilder();
        // An unknown id is a clearer complaint than a count that is too large.
        arguments.get(Option.TARGET_SITES).ifPresent(target -> select(arguments, target, read));
        count.ifPresent(builder::count);
        Optional<Argument> fixed = arguments.get(Option.FIXED_SITES);
        if (fixed.isPresent()) {
            List<String> ids = select(arguments, fixed.get(), read).ids();
            if (count.isEmpty() && (read.count() == 1 || ids.size() > read.count())) {
                throw new InvalidInputException("--fixed-sites needs the size of the whole set. Give "
                        + (arguments.command().options().contains(Option.TARGET_SITES)
                                ? "--target-sites with the fixed sites and the others."
                                : "--count " + (ids.size() + 1) + " for one site more than the fixed ones."));
            }
            builder.fixed(ids);
        }
        return arguments
                .get(Option.TARGET_SITES)
                .or(() -> arguments.get(Option.COUNT))
                .map(size -> size.read(text -> builder.build()))
                .orElseGet(builder::build);
    }

    /** Returns the sites that an option names. */
    static SiteSet select(Arguments arguments, Argument option, Candidates candidates) {
        List<String> ids = option.ids();
        try {
            return option.read(text -> candidates.select(ids));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.getMessage() + likelySlip(arguments, option, candidates), e);
        }
    }

    private static String likelySlip(Arguments arguments, Argument option, Candidates candidates) {
        if (candidates.ids().stream()
                .anyMatch(id -> id.contains(",") && option.text().contains(id))) {
            return " Write \\, for a comma within an id.";
        }
        boolean atClients = !arguments.has(Option.SITES) && candidates.matrix().isEmpty();
        boolean unknown =
                option.ids().stream().anyMatch(id -> candidates.indexOf(id).isEmpty());
        return atClients && unknown ? " The candidates are the clients, unless --sites or --matrix gives others." : "";
    }
}
