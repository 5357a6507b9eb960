package org.invloc.internal.core.discovery;

import org.invloc.api.spi.Distance;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.MoveSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.SubproblemSolver;

/** The kinds of provider. Each is found, listed and checked for shared ids in the same way. */
public enum ProviderKind {
    OBJECTIVE("objective", Objective.class),
    NORM("norm", Distance.class),
    SUBPROBLEM("subproblem solver", SubproblemSolver.class),
    MASTER("master", MasterSolver.class),
    MOVER("move solver", MoveSolver.class);

    private final String noun;
    private final Class<? extends Provider> type;

    ProviderKind(String noun, Class<? extends Provider> type) {
        this.noun = noun;
        this.type = type;
    }

    /** Returns what messages call a provider of this kind. */
    public String noun() {
        return noun;
    }

    Class<? extends Provider> type() {
        return type;
    }

    /** Returns the words that start a sentence about one provider. */
    public String the(String id) {
        return "The " + noun + " \"" + id + "\"";
    }
}
