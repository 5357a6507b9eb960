package org.invloc.internal.core.planning;

import java.util.List;
import org.invloc.api.Attachment;
import org.invloc.api.Clients;

/**
 * What about one call decides its plan.
 *
 * @param goal what the weights are to achieve
 * @param geographic whether the clients have latitudes and longitudes
 * @param hasOwnRows whether the caller brings rows
 * @param hasGroups whether groups keep their totals
 * @param givenDistances the name of the distances that come with the clients in place of a norm, or else empty
 */
public record Situation(
        WeightGoal goal, boolean geographic, boolean hasOwnRows, boolean hasGroups, String givenDistances) {
    /** Describes a call on these clients. */
    public static Situation of(WeightGoal goal, Clients clients, boolean hasOwnRows, boolean hasGroups) {
        String distances = "";
        for (Attachment attachment : clients.attachments()) {
            distances = attachment.distanceName().orElse(distances);
        }
        return new Situation(goal, clients.isGeographic(), hasOwnRows, hasGroups, distances);
    }

    /** Returns a key that equal situations share. A record's own methods are linked on first use, which slows start-up. */
    public List<Object> key() {
        return List.of(goal, geographic, hasOwnRows, hasGroups, givenDistances);
    }
}
