package org.invloc.internal.api.passes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * Runs a pass over many clients in chunks, on all cores. The chunks depend only on the size, and their results come back
 * in order, so sums are the same bit for bit on any number of cores. A small pass is one chunk on the calling thread.
 */
public final class Chunks {
    /** So many clients' numbers stay in the processor's first cache, for a pass that goes over them more than once. */
    public static final int BLOCK = 1024;

    /** Large enough to repay handing it to another thread. */
    private static final int LENGTH = 16 * BLOCK;

    private Chunks() {}

    /**
     * The work on the indices from {@code from} up to but excluding {@code to}.
     *
     * @param <T> what it finds
     */
    @FunctionalInterface
    public interface Work<T> {
        T on(int from, int to);
    }

    /** Work that only writes to arrays, each chunk to places of its own. */
    @FunctionalInterface
    public interface Job {
        void on(int from, int to);
    }

    /** Does the job on every chunk. */
    public static void run(int size, Job job) {
        run(size, LENGTH, job);
    }

    /** Does the same with chunks of another length. */
    public static void run(int size, int length, Job job) {
        map(size, length, (from, to) -> {
            job.on(from, to);
            return job;
        });
    }

    /** Returns each chunk's result. There is always at least one. */
    public static <T> List<T> map(int size, Work<T> work) {
        return map(size, LENGTH, work);
    }

    /** Does the same with chunks of another length, for a pass that takes long over each client. */
    public static <T> List<T> map(int size, int length, Work<T> work) {
        int count = size / length;
        if (count < 2) {
            return List.of(work.on(0, size));
        }
        // Each thread takes the next chunk when it is free, so none waits long for a slower one.
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        AtomicInteger next = new AtomicInteger();
        IntStream.range(0, count).parallel().forEach(unused -> {
            for (int chunk = next.getAndIncrement(); chunk < count; chunk = next.getAndIncrement()) {
                results.set(chunk, work.on(chunk * length, chunk == count - 1 ? size : (chunk + 1) * length));
            }
        });
        return results;
    }

    /** Adds up each chunk's number, in order. */
    public static double sum(int size, Work<Double> work) {
        double sum = 0;
        for (double part : map(size, work)) {
            sum += part;
        }
        return sum;
    }

    /** Joins the indices that each chunk picks. */
    public static int[] collect(int size, Work<int[]> work) {
        return join(map(size, work));
    }

    /** Puts arrays end to end. */
    public static int[] join(List<int[]> parts) {
        int length = 0;
        for (int[] part : parts) {
            length += part.length;
        }
        int[] joined = new int[length];
        int filled = 0;
        for (int[] part : parts) {
            System.arraycopy(part, 0, joined, filled, part.length);
            filled += part.length;
        }
        return joined;
    }
}
