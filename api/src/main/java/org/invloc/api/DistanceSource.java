package org.invloc.api;

/**
 * Where a provider took a table of distances from.
 *
 * @param name what an answer gives as its norm, such as {@code roads}
 * @param fingerprint tells the data from any other, such as its hash
 * @param credit the sentence that must be shown with an answer from this data
 */
public record DistanceSource(String name, String fingerprint, String credit) {}
