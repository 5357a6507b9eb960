package org.invloc.core;

import org.invloc.api.Values;

/**
 * A master's weights, checked.
 *
 * @param weights within their bounds
 * @param cost recomputed from them
 * @param lowerBound the master's, at most the cost
 * @param residual the worst violation of the master's own rows
 * @param change the Euclidean distance from the weights before
 * @param isToday whether they are today's, which satisfied the rows without the master
 */
record Proposal(Values weights, double cost, double lowerBound, double residual, double change, boolean isToday) {}
