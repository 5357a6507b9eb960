package org.invloc.internal.minimax.holders;

/**
 * The demand that a client's weight, times a distance, reaches the level.
 *
 * @param client whose weight
 * @param distance its distance from the target if it is a holder, or the longer one from a rival
 */
public record LevelClaim(int client, double distance) {}
