package org.invloc.internal.cli.commands;

import java.io.IOException;
import org.invloc.api.Clients;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.document.AnswerContext;
import org.invloc.internal.cli.inputs.ClientInput;
import org.invloc.internal.cli.inputs.TargetOptions;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.cli.terminal.ExitCode;

/** {@code invloc tradeoff}. */
final class TradeOffCommand {
    private static final int DEFAULT_STEPS = 11;

    private TradeOffCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        int steps = run.arguments()
                .get(Option.STEPS)
                .map(argument -> argument.count("the number of shares to price, such as 11"))
                .orElse(DEFAULT_STEPS);
        TargetOptions target = new TargetOptions(run.arguments());
        CommandRun.Loaded loaded = run.load();
        InverseSolver solver = loaded.solver();
        ClientInput input = loaded.input();
        Clients clients = input.clients();
        SolveRequest request = run.watched(input.request(target.in(input)));

        TradeOff curve = run.progress().during("Finding today's best site", () -> solver.tradeOff(request, steps));

        run.answer(curve, AnswerContext.of(clients));
        return curve.steps().stream().anyMatch(step -> step.status() == Status.LIMIT) ? ExitCode.LIMIT : ExitCode.DONE;
    }
}
