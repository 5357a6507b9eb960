package org.invloc.core;

import org.invloc.api.spi.Distance;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.SubproblemSolver;

/** The four kinds of provider. */
enum Role {
    OBJECTIVE("objective", Objective.class),
    NORM("norm", Distance.class),
    SUBPROBLEM("subproblem solver", SubproblemSolver.class),
    MASTER("master", MasterSolver.class);

    private final String noun;
    private final Class<? extends Provider> type;

    Role(String noun, Class<? extends Provider> type) {
        this.noun = noun;
        this.type = type;
    }

    String noun() {
        return noun;
    }

    Class<? extends Provider> type() {
        return type;
    }

    /** Returns the words that start a sentence about one provider. */
    String the(String id) {
        return "The " + noun + " \"" + id + "\"";
    }
}
