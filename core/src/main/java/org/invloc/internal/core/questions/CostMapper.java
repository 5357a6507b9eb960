package org.invloc.internal.core.questions;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.loop.InverseTask;
import org.invloc.internal.core.loop.RivalMemory;
import org.invloc.internal.core.loop.SolveProgress;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.planning.SideRows;
import org.invloc.internal.core.wiring.SolverParts;
import org.invloc.internal.core.wiring.Wiring;

/** Solves for many targets, each thread taking the next one that is left. */
public final class CostMapper {
    private final Settings settings;
    private final SolverParts parts;
    private final Clients clients;
    private final SideRows sideRows;
    private final Deadline deadline;

    /**
     * Checks what all targets share, and starts the clock.
     *
     * @throws InvalidInputException if these settings have no cost map
     */
    public CostMapper(Wiring wiring, AllowedWeights allowed) {
        settings = wiring.settings();
        if (settings.budget().isPresent()) {
            throw new InvalidInputException("A map shows what each site costs, so it takes no `budget`. Leave that out,"
                    + " or give a share with `within`.");
        }
        parts = wiring.parts(settings.goal(), allowed);
        deadline = settings.deadline();
        if (parts.plan().objective().siteType() != (Class<?>) Point.class) {
            throw new InvalidInputException(
                    "The objective \"" + parts.plan().objective().id() + "\" does not locate a point,"
                            + " so it has no cost map. Solve for each target by itself.");
        }
        clients = settings.priced(allowed.clients());
        sideRows = SideRows.toSolve(settings, allowed);
    }

    /** Solves for each site, and tells the listener how many are done. */
    public CostMap map(Clients sites, boolean isGrid, IntConsumer listener) {
        CostMap.Entry[] entries = new CostMap.Entry[sites.size()];
        AtomicInteger taken = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        onAllCores(() -> {
            // A deadline watches the thread that made it, and workers are cancelled by their own interrupts.
            Problem problem = parts.objective().problem(clients, Deadline.after(deadline.remaining()));
            for (int i = taken.getAndIncrement(); i < entries.length && !isCancelled(); i = taken.getAndIncrement()) {
                entries[i] = entry(problem, sites.id(i), sites.point(i));
                listener.accept(done.incrementAndGet());
            }
        });
        Provenance provenance = parts.plan().provenance(sideRows.groups());
        CostMap map = isGrid
                ? CostMap.ofGrid(List.of(entries), provenance)
                : CostMap.ofCandidates(List.of(entries), provenance);
        return map.withWarnings(parts.plan().warnings());
    }

    private CostMap.Entry entry(Problem problem, String id, Point site) {
        try {
            return CostMap.Entry.of(id, site, solve(problem, site));
        } catch (InvalidInputException e) {
            throw new InvalidInputException("Site \"" + id + "\", " + clients.nameOf(site) + ": " + e.getMessage(), e);
        }
    }

    /** Each site opens its own subproblem, so that no answer depends on which sites its thread took before. */
    private Result solve(Problem problem, Point site) {
        parts.objective().checkSite(site, clients);
        try {
            problem.deadline().check();
            CheckedSubproblem subproblem = parts.subproblems().open(problem);
            InverseTask task = new InverseTask(
                    subproblem,
                    site,
                    sideRows,
                    round -> {},
                    new SolveProgress(line -> {}),
                    new RivalMemory(subproblem, site));
            return parts.loop().run(task, settings.within());
        } catch (LimitReachedException e) {
            return parts.plan()
                    .startResult(site, sideRows.groups(), settings.within())
                    .limit(e.kind());
        }
    }

    private static boolean isCancelled() {
        return Thread.currentThread().isInterrupted();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands each future back.
    private static void onAllCores(Runnable work) {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            ExecutorCompletionService<Boolean> finished = new ExecutorCompletionService<>(pool);
            for (int i = 0; i < threads; i++) {
                finished.submit(work, true);
            }
            for (int i = 0; i < threads; i++) {
                finished.take().get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitReachedException(LimitKind.INTERRUPT);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            pool.shutdownNow();
        }
    }
}
