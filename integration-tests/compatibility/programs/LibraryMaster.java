import java.util.*;
import org.invloc.api.*;
import org.invloc.api.spi.*;

public abstract class LibraryMaster implements MasterSolver {
    /** The cheapest weights between clients.lowest(i) and clients.highest(i), unless there are none. */
    abstract Optional<Values> cheapest(Clients clients, List<LinearRow> rows, Deadline deadline);

    @Override public Support supports(MasterRequest request) {
        return Support.onlyIf(request.cost() == ChangeCost.LINEAR, "minimises only a linear cost")
                .and(Support.onlyIf(request.rowKinds().equals(Set.of(LinearRow.class)), "takes only linear rows"));
    }

    @Override public Master open(MasterRequest request, Clients clients, Deadline deadline) {
        List<LinearRow> rows = new ArrayList<>();
        return new Master() {
            @Override public void add(Row row) { rows.add((LinearRow) row); }
            @Override public MasterAnswer solve() {
                Optional<Values> weights = cheapest(clients, rows, deadline);
                deadline.check(); // A time-out is no answer.
                return weights.isEmpty() ? MasterAnswer.infeasible()
                        : MasterAnswer.solved(weights.get(), request.cost().total(clients, weights.get()));
            }
        };
    }
}
