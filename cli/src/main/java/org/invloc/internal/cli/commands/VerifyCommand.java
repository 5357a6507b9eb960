package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Site;
import org.invloc.api.Verdict;
import org.invloc.core.InverseSolver;
import org.invloc.document.AnswerContext;
import org.invloc.formats.WeightFile;
import org.invloc.internal.cli.inputs.ClientInput;
import org.invloc.internal.cli.inputs.TargetOptions;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.cli.terminal.ExitCode;

/** {@code invloc verify}. */
final class VerifyCommand {
    private VerifyCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        Arguments arguments = run.arguments();
        Path weightsFile = arguments
                .get(Option.WEIGHTS)
                .orElseThrow(() -> new InvalidInputException("There are no weights to judge. Give --weights FILE."))
                .path();
        double tolerance = arguments
                .get(Option.TOLERANCE)
                .map(argument -> argument.number("a share such as 1e-4"))
                .orElse(0.0);
        TargetOptions targetOptions = new TargetOptions(arguments);
        CommandRun.Loaded loaded = run.load();
        InverseSolver solver = loaded.solver();
        ClientInput input = loaded.input();
        Clients clients = input.clients();
        Site target = targetOptions.in(input);
        WeightFile given = run.inputs().weights(weightsFile, clients);

        Verdict verdict = run.progress()
                .during("Verifying", () -> solver.verify(input.request(target), given.weights(), tolerance));

        RecordedSettings.compare(given.recorded(), verdict, target, clients).ifPresent(run::warn);
        run.answer(verdict, AnswerContext.of(clients));
        return verdict.isAccepted() ? ExitCode.DONE : ExitCode.NO;
    }
}
