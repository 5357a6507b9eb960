package org.invloc.internal.cli.inputs;

import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.core.SolveRequest;
import org.invloc.formats.ClientFile;

/**
 * The clients of a run.
 *
 * @param clients as the options have changed them
 * @param file as it was read, with what else it holds
 */
public record ClientInput(Clients clients, ClientFile file) {
    /** Returns the question about a target, with the groups that keep their totals. */
    public SolveRequest request(Site target) {
        SolveRequest request = SolveRequest.of(clients, target);
        return file.groups().isPresent() ? request.withGroups(file.groups().get()) : request;
    }
}
