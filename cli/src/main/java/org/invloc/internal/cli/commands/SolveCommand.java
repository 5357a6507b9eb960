package org.invloc.internal.cli.commands;

import java.io.IOException;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.internal.cli.inputs.ClientInput;
import org.invloc.internal.cli.inputs.TargetOptions;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.text.ResultText;
import org.invloc.report.Report;

/** {@code invloc solve}. */
final class SolveCommand {
    private SolveCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        TargetOptions target = new TargetOptions(run.arguments());
        InverseSolver solver = run.prepare();
        ClientInput input = run.inputs().clients();
        Clients clients = input.clients();
        SolveRequest request = SolveRequest.of(clients, target.in(input))
                .withListener(round -> run.progress()
                        .show(() -> "Round " + round.number() + ": lower bound " + Numbers.brief(round.cost())
                                + ", gap " + Numbers.brief(round.gap(), 2)));

        Result result = run.progress().during("Round 1", () -> solver.solve(request));

        run.report(
                clients,
                (report, out) -> withToday(report, run, solver, clients, result).write(result, out));
        run.answer(
                clients,
                (writer, out) -> writer.write(result, out),
                () -> ResultText.lines(result, clients, clients.nameOf(result.target())),
                result.warnings());
        return ExitCode.of(result.status());
    }

    /** The page does without today's best site if there is no time left to find it. */
    private static Report withToday(
            Report report, CommandRun run, InverseSolver solver, Clients clients, Result result) {
        if (result instanceof Result.Limit limit && limit.kind() == LimitKind.TIME) {
            return report;
        }
        return MapCommand.bestToday(run, solver, clients)
                .map(best -> report.today(best, solver.score(clients, result.target())))
                .orElse(report);
    }
}
