package org.invloc.api;

/** Refuses numbers that are all so small that their products underflow to zero, and every site would seem to tie. */
final class Underflow {
    /** What the largest number of a kind must reach, unless it is zero. */
    static final double SMALLEST_MAGNITUDE = 1 / Clients.LARGEST_NUMBER;

    private Underflow() {}

    static void refuse(String name, double largest) {
        if (largest > 0 && largest < SMALLEST_MAGNITUDE) {
            throw new InvalidInputException("The largest " + name + " is " + Numbers.brief(largest)
                    + ", too small to compute with. Give the numbers in a smaller unit.");
        }
    }
}
