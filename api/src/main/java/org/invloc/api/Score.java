package org.invloc.api;

/**
 * What a site scores, in the user's terms.
 *
 * @param label what is measured, in lower case: "total weighted distance", "weight covered"
 * @param value how much of it
 */
public record Score(String label, double value) {}
