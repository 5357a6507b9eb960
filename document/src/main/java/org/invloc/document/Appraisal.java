package org.invloc.document;

import java.util.Optional;
import org.invloc.api.Assignment;
import org.invloc.api.Score;

/**
 * How a given set of sites does under today's weights: the existing ones, or a target.
 *
 * @param score what it scores, or empty if it cannot serve the clients under the question's rules
 * @param assignment who is served from where, if that is known; without a score, each client from its nearest site
 */
public record Appraisal(Optional<Score> score, Optional<Assignment> assignment) {}
