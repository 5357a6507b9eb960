package org.invloc.internal.core.planning;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import org.invloc.api.spi.Engine;
import org.invloc.api.spi.MasterSolver;
import org.invloc.internal.core.discovery.InstalledProviders;
import org.invloc.internal.core.discovery.ProviderGuard;
import org.invloc.internal.core.discovery.ProviderKind;

/**
 * Picks the library that providers get for plain programs. It does so on demand, since learning whether a library can
 * run may load native code.
 *
 * @param installed all providers
 * @param master the id of the master that the user chose, whose library comes first
 */
record EngineChoice(InstalledProviders installed, String master) implements Supplier<Optional<Engine>> {
    @Override
    public Optional<Engine> get() {
        return installed.of(MasterSolver.class).stream()
                .sorted(Comparator.comparing(solver -> !solver.id().equals(master)))
                .flatMap(solver -> engineOf(solver).stream())
                .findFirst();
    }

    private static Optional<Engine> engineOf(MasterSolver solver) {
        return new ProviderGuard(ProviderKind.MASTER.the(solver.id()))
                .ask(() -> solver.engine()
                        .filter(engine -> solver.availability().refusal().isEmpty()));
    }
}
