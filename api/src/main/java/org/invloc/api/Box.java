package org.invloc.api;

/**
 * A rectangle with sides along the axes.
 *
 * @param minX the left edge
 * @param minY the lower edge
 * @param maxX the right edge
 * @param maxY the upper edge
 */
public record Box(double minX, double minY, double maxX, double maxY) {
    /** Returns the length of the longer side. */
    public double extent() {
        return Math.max(maxX - minX, maxY - minY);
    }

    /** Returns the size of the largest coordinate. */
    public double magnitude() {
        return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
    }

    /** Returns the middle. */
    public Point centre() {
        return new Point((minX + maxX) / 2, (minY + maxY) / 2);
    }
}
