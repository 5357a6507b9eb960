import com.google.inject.Guice;
import java.util.*;
import org.invloc.api.*;
import org.invloc.api.spi.*;
import org.invloc.core.*;

/** Uses what the manual names in its text and tables, outside any block. It only has to compile. */
abstract class NamedInProse {
    void embed(InverseSolver solver, SolveRequest request, Clients clients, Point target, Provider instance) {
        InverseSolver.Builder builder = InverseSolver.builder()
                .budget(1).configure(new Properties()).classLoader(getClass().getClassLoader()).provider(instance);
        Guice.createInjector(new InverseSolverModule(builder));
        solver.score(clients, solver.locate(clients).site());
        solver.verify(request, clients.weights());
        try {
            Result result = solver.solve(request.withToday());
            double known = result.within() + result.lowerBound();
            if (result instanceof Result.Limit limit) limit.bestFound().map(Result.Approximate::weights);
            if (result instanceof Result.Infeasible infeasible) infeasible.nearestShare().orElse(known);
        } catch (InvalidInputException | ProviderException e) {
            List<Class<?>> named = List.of(SettingNames.class, org.invloc.formats.ResultWriter.class,
                    org.invloc.report.Report.class, PeakRow.class, Moves.class, MoveSolver.class, Ties.class);
        }
    }

    abstract static class OwnObjective implements Objective<Point>, Formulation<Point>, Scoring<Point>, Terms<Point> {
        @Override public Support availability() { return Support.yes(); }
        @Override public Support supports(Setup setup) { return Support.onlyIf(setup.share() == 0, "takes no share"); }
        @Override public boolean reads(Attachment attachment) { return attachment instanceof Candidates; }
        @Override public boolean allowsShare() { return true; }
        @Override public double gap(Point target, Point rival, Values weights) { return 0; }
        @Override public double shareBase(double atTarget, double atRival) { return atRival; }

        @Override public RowSource<Point> open(Problem problem, Point target) {
            problem.deadline().check();
            problem.clients().attachment(Candidates.class);
            return (rival, weights) -> List.of(LinearRow.atLeast(weights, problem.setup().share()));
        }
    }

    abstract static class OwnMaster implements MasterSolver, Master {
        @Override public Set<ChangeCost> knownCosts() { return Set.of(ChangeCost.QUADRATIC); }
        @Override public double boundAtLimit() { return 0; }
        @Override public Optional<Values> weightsAtLimit() { return Optional.empty(); }

        MasterAnswer answer(LinearRow row, Values weights, Values multipliers) {
            Rival.unproved(new Point(0, 0));
            return row.isGroup() && row.members().length > 0
                    ? MasterAnswer.solved(weights, 0, multipliers) : MasterAnswer.infeasible(row.coefficients());
        }
    }
}
