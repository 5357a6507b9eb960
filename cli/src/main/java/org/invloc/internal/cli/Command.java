package org.invloc.internal.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The commands, with their help and the options that each takes. */
enum Command {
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

    Set<Option> options() {
        Set<Option> options = EnumSet.noneOf(Option.class);
        if (this != COMPLETION) {
            options.addAll(List.of(Option.JSON, Option.CONFIG, Option.PLUGINS));
        }
        if (readsClients()) {
            options.addAll(Option.PROBLEM);
            options.addAll(Option.READING);
            options.add(Option.OUT);
        }
        if (this == SOLVE || this == VERIFY) {
            options.addAll(Option.TARGETS);
            options.addAll(Option.CHANGES);
        }
        if (this == SOLVE || this == MAP) {
            options.addAll(Option.CHANGES);
            options.addAll(Option.LOOP);
            options.add(Option.REPORT);
        }
        if (this == VERIFY) {
            options.addAll(List.of(Option.WEIGHTS, Option.TOLERANCE));
        }
        if (this == MAP) {
            options.addAll(List.of(Option.GRID, Option.SITES));
        }
        return options;
    }
}
