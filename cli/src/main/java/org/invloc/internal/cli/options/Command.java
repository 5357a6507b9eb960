package org.invloc.internal.cli.options;

import static org.invloc.internal.cli.options.OptionGroup.CHANGES;
import static org.invloc.internal.cli.options.OptionGroup.METHOD;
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
            invloc solve clients.csv --target 3,5 --objective minimax --norm l1
            invloc solve clients.csv --target-id Depot --keep-total --max-increase 20%
            invloc solve cities.xlsx --lat 35.15 --lon -90.05 --report page.html"""),
    LOCATE("Find the best site under the weights as they are.", """
            invloc locate clients.csv
            invloc locate clients.csv --objective covering --radius 2.5 --json"""),
    VERIFY("Check that given weights are allowed and make a site optimal.", """
            invloc verify clients.csv --target 3,5 --weights result.json
            invloc verify clients.csv --target 3,5 --weights rounded.csv --tolerance 1e-3"""),
    MAP("Find the cost of making each of many sites optimal.", """
            invloc map clients.csv --grid 50 --report map.html
            invloc map clients.csv --sites candidates.csv --out ranked.csv"""),
    PROVIDERS("List the installed objectives, norms and solvers.", """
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
            case SOLVE -> withClients(EnumSet.of(TARGET, CHANGES, METHOD), Option.REPORT);
            case LOCATE -> withClients(EnumSet.noneOf(OptionGroup.class));
            case VERIFY -> withClients(EnumSet.of(TARGET, CHANGES), Option.WEIGHTS, Option.TOLERANCE);
            case MAP -> withClients(EnumSet.of(CHANGES, METHOD), Option.GRID, Option.SITES, Option.REPORT);
            case PROVIDERS -> EnumSet.of(Option.JSON, Option.CONFIG, Option.PLUGINS);
            case COMPLETION -> EnumSet.noneOf(Option.class);
        };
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
