package org.invloc.internal.cli.inputs;

import org.invloc.api.Clients;
import org.invloc.formats.ClientFile;

/**
 * The clients of a run.
 *
 * @param clients as the options have changed them
 * @param file as it was read, with what else it holds
 */
public record ClientInput(Clients clients, ClientFile file) {}
