package org.invloc.document;

import java.util.Optional;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.Score;

/**
 * How the {@linkplain Candidates#existing() existing sites} do as they are, for a best set to be compared with.
 *
 * @param score what they score, or empty if they cannot serve the clients under the question's rules
 * @param assignment who is served from where, if that is known; without a score, each client from its nearest site
 * @since 2.0
 */
public record ExistingNetwork(Optional<Score> score, Optional<Assignment> assignment) {}
