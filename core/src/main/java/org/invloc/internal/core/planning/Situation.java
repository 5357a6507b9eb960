package org.invloc.internal.core.planning;

import java.util.Optional;
import org.invloc.api.Attachment;
import org.invloc.api.Clients;
import org.invloc.api.spi.Recasting;

/**
 * What about one call decides its plan.
 *
 * @param goal what the weights are to achieve
 * @param geographic whether the clients have latitudes and longitudes
 * @param hasOwnRows whether the caller brings rows
 * @param hasGroups whether groups keep their totals
 * @param givenDistances the name of the distances that come with the clients in place of a norm, or else empty
 * @param adapter what the providers need where the clients are a {@link Recasting} of others
 */
public record Situation(
        WeightGoal goal,
        boolean geographic,
        boolean hasOwnRows,
        boolean hasGroups,
        String givenDistances,
        Optional<Recasting.Adapter> adapter) {
    /** Describes a call for these weights. */
    public static Situation of(WeightGoal goal, AllowedWeights allowed) {
        Clients clients = allowed.clients();
        String distances = "";
        for (Attachment attachment : clients.attachments()) {
            distances = attachment.distanceName().orElse(distances);
        }
        return new Situation(
                goal,
                clients.isGeographic(),
                !allowed.rows().isEmpty(),
                allowed.groups() != null,
                distances,
                clients.attachment(Recasting.class).map(Recasting::adapter));
    }
}
