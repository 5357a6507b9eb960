/** The solver that embedders call: finds providers, wires them, runs the loop and checks the answer. */
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"}) // Guice has no descriptor.
module org.invloc.core {
    requires transitive com.google.guice;
    requires transitive org.invloc.api;

    // Guice is an automatic module, so it cannot ask for these itself.
    requires com.google.common;
    requires jakarta.inject;

    exports org.invloc.core;

    uses org.invloc.api.spi.Distance;
    uses org.invloc.api.spi.MasterSolver;
    uses org.invloc.api.spi.MoveSolver;
    uses org.invloc.api.spi.Objective;
    uses org.invloc.api.spi.SubproblemSolver;
}
