package org.invloc.internal.cli;

import java.io.IOException;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Numbers;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;

/** {@code invloc locate}. */
final class LocateCommand {
    private LocateCommand() {}

    static Exit run(Job job) throws IOException {
        InverseSolver solver = job.prepare();
        Clients clients = job.readClients().clients();

        Location best = job.progress().during("Searching", () -> solver.locate(clients));

        job.outputs()
                .finish(
                        clients,
                        (writer, out) -> writer.write(best, out),
                        () -> List.of("The best site " + (best.status() == Status.OPTIMAL ? "is " : "found is ")
                                + clients.nameOf(best.site()) + ", with a "
                                + best.score().label() + " of "
                                + Numbers.brief(best.score().value()) + "."));
        job.warn(best.warnings());
        return Exit.DONE;
    }
}
