package org.invloc.internal.roads.extract;

import com.graphhopper.util.Constants;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.invloc.api.InvalidInputException;
import org.invloc.api.spi.Deadline;

/** Turns an extract into a network for one way of travel, and says what went wrong in a user's words. */
public record RoadImport(WayOfTravel travel, Deadline deadline, Consumer<String> progress) {
    /** Raise it whenever {@link ProfiledHopper} would store something else. */
    private static final int CACHE_FORMAT = 1;

    /** Returns the network, from the cache if it is there. Without a cache that can be written, it is imported anew. */
    public RoadNetwork of(Extract extract, Optional<Path> cache) {
        String key = String.join("-", extract.digest(), travel.id(), Constants.VERSION, "v" + CACHE_FORMAT);
        return cache.map(root -> new CacheEntry(root.resolve(key), deadline, progress))
                .flatMap(entry -> entry.open(folder -> run(extract, hopper -> hopper.storeIn(folder))))
                .orElseGet(() -> run(extract, ProfiledHopper::keepInMemory));
    }

    private RoadNetwork run(Extract extract, Consumer<ProfiledHopper> fill) {
        try {
            return WatchedThreads.call(
                    () -> {
                        ProfiledHopper hopper = new ProfiledHopper(extract.file(), travel, progress);
                        fill.accept(hopper);
                        return hopper.network(extract.name(), extract.bounds());
                    },
                    deadline);
        } catch (ExecutionException e) {
            throw explained(Objects.requireNonNull(e.getCause()), extract);
        }
    }

    private static RuntimeException explained(Throwable failure, Extract extract) {
        Throwable root = rootOf(failure);
        if (root instanceof Error error) {
            throw error; // Above all a lack of memory, which is not the extract's fault.
        }
        if (!(failure instanceof ProfiledHopper.ReadingFailure)) {
            return root instanceof IOException disk
                    ? new UncheckedIOException(disk)
                    : new IllegalStateException(failure);
        }
        return String.valueOf(root.getMessage()).contains("must not be empty")
                ? new InvalidInputException(
                        extract.name() + " has no roads. If it was filtered or cut short, download it again.", root)
                : extract.unreadable(root);
    }

    private static Throwable rootOf(Throwable thrown) {
        Throwable cause = thrown.getCause();
        return cause == null ? thrown : rootOf(cause);
    }
}
