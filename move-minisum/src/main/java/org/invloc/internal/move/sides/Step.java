package org.invloc.internal.move.sides;

/**
 * An item's going to one of its spots.
 *
 * @param item who goes
 * @param spot where to
 * @param isDetour whether the core's tolls favour another spot
 * @param reducedCost what it adds to the bound that those tolls prove
 */
record Step(Item item, Spot spot, boolean isDetour, double reducedCost) {}
