package org.invloc.api;

import java.util.Optional;

/**
 * The weights within a drift under which a target trails the best site most.
 *
 * @param status optimal if no weights within the drift are worse by more than 10⁻⁶, or that share of a gap above one
 * @param drift the share of today's weight by which each may be off
 * @param gap the share by which the target trails the rival under the weights, which may be infinite
 * @param gapBound a gap that no weights within the drift can pass, which is infinite if none is known
 * @param weights the worst weights found, or today's if none make the target trail
 * @param rival the site that then wins or draws level, if there is one
 */
public record WorstCase(
        Status status, double drift, double gap, double gapBound, Values weights, Optional<Site> rival) {}
