package planner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.invloc.api.Clients;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.invloc.formats.ClientReader;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.ResultWriter;
import org.invloc.report.Report;

/** Uses each public module once, so that a missing line in a module descriptor shows. */
public final class Planner {
    private Planner() {}

    public static void main(String[] args) throws IOException {
        Clients clients = ClientReader.builder().build().read(Path.of(args[0])).clients();
        for (String master : List.of("dual", "ojalgo")) {
            Result result = InverseSolver.builder().master(master).build().solve(clients, new Point(3, 5));
            print(master, ((Result.Optimal) result).cost());
            ResultWriter.of(OutputFormat.JSON, clients).write(result, System.out);
            Report.of(clients).write(result, System.out);
        }
        ClientMover mover = ClientMover.of(InverseSolver.builder().build());
        MoveResult moved = mover.move(MoveRequest.of(Mobility.of(clients), new Point(2, 2)));
        print("move", ((MoveResult.Optimal) moved).moves().cost());
    }

    private static void print(String name, double cost) {
        System.out.printf(Locale.ROOT, "%s %.4f%n", name, cost);
    }
}
