package org.invloc.core;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;

/** Solves for many targets, each thread taking the next one that is left. */
final class CostMapper {
    private final Plan plan;
    private final RowGeneration loop;

    CostMapper(Plan plan, RowGeneration loop) {
        this.plan = plan;
        this.loop = loop;
    }

    CostMap map(MapRequest request, Deadline deadline) {
        if (plan.objective().siteType() != (Class<?>) Point.class) {
            throw new InvalidInputException(
                    "The objective \"" + plan.objective().id() + "\" does not locate a point,"
                            + " so it has no cost map. Solve for each target by itself.");
        }
        List<LinearRow> rows = loop.sideRows(request.clients(), request.rows());
        CostMap.Entry[] entries = new CostMap.Entry[request.size()];
        AtomicInteger taken = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        onAllCores(() -> {
            // A deadline watches the thread that made it, and workers are cancelled by their own interrupts.
            Problem problem = plan.problem(request.clients(), Deadline.after(deadline.remaining()));
            for (int i = taken.getAndIncrement(); i < entries.length && !isCancelled(); i = taken.getAndIncrement()) {
                entries[i] =
                        solve(problem, request.sites().id(i), request.sites().point(i), rows);
                request.listener().accept(done.incrementAndGet());
            }
        });
        CostMap map = request.isGrid()
                ? CostMap.ofGrid(List.of(entries), plan.provenance())
                : CostMap.ofCandidates(List.of(entries), plan.provenance());
        return map.withWarnings(plan.warnings());
    }

    private CostMap.Entry solve(Problem problem, String id, Point site, List<LinearRow> rows) {
        try {
            return CostMap.Entry.of(id, site, loop.run(problem, site, rows, round -> {}));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "Site \"" + id + "\", " + problem.clients().nameOf(site) + ": " + e.getMessage(), e);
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
