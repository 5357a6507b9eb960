package org.invloc.internal.report;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Score;
import org.invloc.api.Warning;

/**
 * What a page is about, apart from the answer.
 *
 * @param clients the clients, with today's weights
 * @param title the name of their file, or empty
 * @param warnings what reading them gave
 * @param today how things stand before any change, if known
 */
public record Subject(Clients clients, String title, List<Warning> warnings, Optional<Today> today) {
    /**
     * How things stand under today's weights.
     *
     * @param best the best site
     * @param target what the target scores, if there is one
     */
    public record Today(Location best, Optional<Score> target) {}
}
