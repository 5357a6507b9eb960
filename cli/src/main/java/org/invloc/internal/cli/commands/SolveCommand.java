package org.invloc.internal.cli.commands;

import java.io.IOException;
import org.invloc.api.Clients;
import org.invloc.api.Result;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.document.AnswerContext;
import org.invloc.internal.cli.inputs.ClientInput;
import org.invloc.internal.cli.inputs.TargetOptions;
import org.invloc.internal.cli.terminal.ExitCode;

/** {@code invloc solve}. */
final class SolveCommand {
    private SolveCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        TargetOptions target = new TargetOptions(run.arguments());
        CommandRun.Loaded loaded = run.load();
        InverseSolver solver = loaded.solver();
        ClientInput input = loaded.input();
        Clients clients = input.clients();
        SolveRequest request = run.watched(input.request(target.in(input))).withToday();

        Result result = run.progress().during("Round 1", () -> solver.solve(request));

        run.answer(result, AnswerContext.of(clients));
        return ExitCode.of(result.status());
    }
}
