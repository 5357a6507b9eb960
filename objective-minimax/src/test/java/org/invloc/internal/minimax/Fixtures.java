package org.invloc.internal.minimax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.core.InverseSolver;

/** Short ways to make solvers and clients. */
public final class Fixtures {
    private Fixtures() {}

    public static InverseSolver.Builder minimax(String norm) {
        InverseSolver.Builder builder =
                InverseSolver.builder().objective("minimax").norm(norm);
        Arrays.stream(PluginNorm.values()).forEach(builder::provider);
        return builder;
    }

    /** Takes x, y and weight for each client in turn. */
    public static Clients.Builder clients(double... table) {
        int size = table.length / 3;
        return Clients.builder(Values.generate(size, i -> table[3 * i]), Values.generate(size, i -> table[3 * i + 1]))
                .weights(Values.generate(size, i -> table[3 * i + 2]));
    }

    public static Problem problem(Distance norm, Clients clients, Deadline deadline) {
        Setup setup = Setup.of(new Minimax(), norm.id(), norm.metric(norm.id(), Parameters.of(Map.of())));
        return Problem.of(setup, clients, deadline);
    }

    public static Result.Optimal optimal(Result result) {
        assertThat(result.status()).as("%s", result.warnings()).isEqualTo(Status.OPTIMAL);
        return (Result.Optimal) result;
    }
}
