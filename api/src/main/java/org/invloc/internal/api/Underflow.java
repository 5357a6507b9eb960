package org.invloc.internal.api;

import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;

/** Refuses numbers that are all so small that their products underflow to zero, and every site would seem to tie. */
public final class Underflow {
    /** What the largest number of a kind must reach, unless it is zero. */
    public static final double SMALLEST_MAGNITUDE = 1 / Clients.LARGEST_NUMBER;

    private Underflow() {}

    public static void refuse(String name, double largest) {
        if (largest > 0 && largest < SMALLEST_MAGNITUDE) {
            throw new InvalidInputException("The largest " + name + " is " + Numbers.brief(largest)
                    + ", too small to compute with. Give the numbers in a smaller unit.");
        }
    }
}
