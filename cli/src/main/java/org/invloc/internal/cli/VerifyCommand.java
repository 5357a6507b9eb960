package org.invloc.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Site;
import org.invloc.api.Verdict;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.formats.ClientFile;
import org.invloc.formats.WeightFile;

/** {@code invloc verify}. */
final class VerifyCommand {
    private VerifyCommand() {}

    static Exit run(Job job) throws IOException {
        Arguments arguments = job.arguments();
        Path weightsFile = arguments
                .get(Option.WEIGHTS)
                .orElseThrow(() -> new InvalidInputException("There are no weights to judge. Give --weights FILE."))
                .path();
        double tolerance = arguments
                .get(Option.TOLERANCE)
                .map(argument -> argument.number("a share such as 1e-4"))
                .orElse(0.0);
        TargetOptions targetOptions = new TargetOptions(arguments);
        Overrides overrides = new Overrides(arguments);
        InverseSolver solver = job.prepare();
        ClientFile file = job.readClients();
        Clients clients = overrides.applyTo(file.clients());
        Site target = targetOptions.in(file);
        WeightFile given = Readers.forClients(arguments).build().readWeights(weightsFile, clients);
        job.warnings().addAll(given.warnings());

        Verdict verdict = job.progress()
                .during("Verifying", () -> solver.verify(SolveRequest.of(clients, target), given.weights(), tolerance));

        job.outputs()
                .finish(
                        clients,
                        (writer, out) -> writer.write(verdict, out),
                        () -> lines(verdict, clients.nameOf(target)));
        job.warn(verdict.warnings());
        return verdict.isAccepted() ? Exit.DONE : Exit.NO;
    }

    private static List<String> lines(Verdict verdict, String target) {
        String cost = Numbers.brief(verdict.cost());
        if (verdict.isAccepted()) {
            return List.of("Accepted: the weights are allowed, cost " + cost + ", and make " + target + " optimal.");
        }
        List<String> lines = new ArrayList<>(List.of("Rejected: these weights, which cost " + cost + ", will not do."));
        lines.addAll(verdict.objections());
        lines.add("If they only miss by rounding, allow for that with --tolerance.");
        return lines;
    }
}
