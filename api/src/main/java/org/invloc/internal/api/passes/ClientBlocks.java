package org.invloc.internal.api.passes;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a pass over the clients into pieces. The pieces depend only on the number of clients, so sums come out the same
 * on one core and on many.
 */
public final class ClientBlocks {
    /** So many clients' numbers stay in the processor's first cache. */
    public static final int BLOCK = 1024;

    /** With fewer clients, handing them to another thread costs more than it saves. */
    private static final int CHUNK = 32 * BLOCK;

    /** Work on the clients from one index to before another. */
    public interface Work<T> {
        T on(int from, int to);
    }

    private ClientBlocks() {}

    /** Returns the result of each chunk, in order. */
    public static <T> List<T> inChunks(int size, Work<T> work) {
        if (size <= CHUNK) {
            return List.of(work.on(0, size));
        }
        return IntStream.range(0, (size - 1) / CHUNK + 1)
                .parallel()
                .mapToObj(chunk -> work.on(chunk * CHUNK, (int) Math.min(size, (chunk + 1L) * CHUNK)))
                .toList();
    }
}
