package org.invloc.internal.cli.options;

import static org.invloc.internal.cli.options.OptionGroup.CHANGES;
import static org.invloc.internal.cli.options.OptionGroup.METHOD;
import static org.invloc.internal.cli.options.OptionGroup.MOVES;
import static org.invloc.internal.cli.options.OptionGroup.PROBLEM;
import static org.invloc.internal.cli.options.OptionGroup.READING;
import static org.invloc.internal.cli.options.OptionGroup.SETUP;
import static org.invloc.internal.cli.options.OptionGroup.TARGET;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The commands, with their help and the options that each takes. */
public enum Command {
    SOLVE("Find the cheapest change of weights that makes a site optimal.", """
            invloc solve clients.csv --target 3,5
            invloc solve cities.xlsx --lat 35.15 --lon -90.05 --within 2% --report page.html
            invloc solve clients.csv --target-id Depot --cost chebyshev --relative --keep-total
            invloc solve towns.csv --matrix roads.csv --target-sites North,Harbour"""),
    TRADEOFF("Find what it costs to bring a site ever nearer to optimal.", """
            invloc tradeoff clients.csv --target 3,5
            invloc tradeoff clients.csv --target-id Depot --cost chebyshev --relative --report curve.html"""),
    MOVE("Find the cheapest moves of clients that make a site optimal.", """
            invloc move clients.csv --target 3,5
            invloc move clients.csv --target 3,5 --norm l1 --max-move 2 --out moves.geojson"""),
    LOCATE("Find the best site, or set of sites, under the weights as they are.", """
            invloc locate clients.csv
            invloc locate clients.csv --objective covering --radius 2.5 --json
            invloc locate towns.csv --matrix roads.csv --count 3"""),
    VERIFY("Check that given weights are allowed and make a site optimal.", """
            invloc verify clients.csv --target 3,5 --weights result.json
            invloc verify clients.csv --target 3,5 --weights rounded.csv --tolerance 1e-3"""),
    MAP("Find the cost of making each of many sites optimal.", """
            invloc map clients.csv --grid 50 --report map.html
            invloc map clients.csv --sites candidates.csv --out ranked.csv"""),
    PROVIDERS("List the installed objectives, norms, solvers and file formats.", """
            invloc providers
            invloc providers --plugins my-norm.jar"""),
    COMPLETION("Print the completion script for bash and zsh.", "source <(invloc completion)");

    private final String description;
    private final String examples;

    Command(String description, String examples) {
        this.description = description;
        this.examples = examples;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String description() {
        return description;
    }

    String examples() {
        return examples;
    }

    boolean readsClients() {
        return this != PROVIDERS && this != COMPLETION;
    }

    /** Returns the options that it takes, in the order of the help. */
    public Set<Option> options() {
        return switch (this) {
            case SOLVE -> withSets(EnumSet.of(TARGET, CHANGES, METHOD), Option.WITHIN, Option.BUDGET, Option.REPORT);
            case TRADEOFF ->
                withSets(
                        EnumSet.of(TARGET, CHANGES), Option.STEPS, Option.MASTER, Option.MAX_ITERATIONS, Option.REPORT);
            case MOVE ->
                withClients(EnumSet.of(MOVES), Option.TARGET, Option.LAT, Option.LON, Option.TARGET_ID, Option.REPORT);
            case LOCATE -> withSets(EnumSet.noneOf(OptionGroup.class));
            case VERIFY -> withSets(EnumSet.of(TARGET, CHANGES), Option.WITHIN, Option.WEIGHTS, Option.TOLERANCE);
            case MAP ->
                withClients(EnumSet.of(CHANGES, METHOD), Option.WITHIN, Option.GRID, Option.SITES, Option.REPORT);
            case PROVIDERS -> EnumSet.of(Option.JSON, Option.CONFIG, Option.PLUGINS);
            case COMPLETION -> EnumSet.noneOf(Option.class);
        };
    }

    /** Adds the options that describe sets of sites. */
    private static Set<Option> withSets(Set<OptionGroup> groups, Option... singles) {
        Set<Option> options = withClients(groups, singles);
        options.addAll(List.of(Option.SITES, Option.MATRIX, Option.MATRIX_KEY, Option.COUNT, Option.FIXED_SITES));
        return options;
    }

    /** Returns the options of every command that reads clients, with these groups and single options added. */
    private static Set<Option> withClients(Set<OptionGroup> groups, Option... singles) {
        groups.addAll(List.of(PROBLEM, READING, SETUP));
        Set<Option> options = EnumSet.of(Option.JSON, Option.OUT);
        options.addAll(List.of(singles));
        for (Option option : Option.values()) {
            if (groups.contains(option.group())) {
                options.add(option);
            }
        }
        return options;
    }
}
