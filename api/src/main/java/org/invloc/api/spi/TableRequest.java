package org.invloc.api.spi;

import java.util.function.Consumer;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;

/**
 * Asks a {@link Metric} for all distances at once, from data of the user's such as a map of roads.
 *
 * @param clients with their places
 * @param sites with their places, and their ids for messages
 * @param input the data
 * @param deadline when to stop
 * @param progress hears words for people, from any thread
 * @param warnings hears what the user should know of the table
 */
public record TableRequest(
        Clients clients,
        Candidates sites,
        ByteInput input,
        Deadline deadline,
        Consumer<String> progress,
        Consumer<Warning> warnings) {
    /**
     * Checks that there is something to measure between.
     *
     * @throws InvalidInputException if the clients or the sites have no places
     */
    public TableRequest {
        if (!clients.hasPlaces() || sites.places().isEmpty()) {
            throw new InvalidInputException("Distances from " + input.name()
                    + " need the places of the clients and of the sites. Give both their coordinates.");
        }
    }

    /** Asks with no deadline, and with no words on the progress. */
    public TableRequest(Clients clients, Candidates sites, ByteInput input, Consumer<Warning> warnings) {
        this(clients, sites, input, Deadline.none(), line -> {}, warnings);
    }
}
