package org.invloc.internal.numerics;

import java.util.Arrays;

/**
 * Finds where a running total of weights, taken in order of their keys, first reaches an amount: a weighted quantile.
 *
 * <p>This is a radix selection. Each round adds the weights up in buckets by the keys' leading bits and keeps one
 * bucket, so the time is O(n) on any input, with no comparison for the processor to mispredict. An instance holds
 * scratch space and is not thread-safe.
 */
public final class WeightedSelection {
    private static final int MOST_BUCKET_BITS = 8;

    private final double[] buckets = new double[1 << MOST_BUCKET_BITS];
    private int[] kept = new int[16];
    private double remaining;

    /** Returns a key that orders as the number does. Negative numbers count as zero. */
    public static long key(double number) {
        long bits = Double.doubleToRawLongBits(number);
        return bits & ~(bits >> 63);
    }

    /**
     * Returns the item at which the total reaches the amount, or the last one with any weight if it never does, or -1
     * if none has weight. Items with equal keys count in the order given.
     *
     * @param keys none negative
     * @param weights none negative; they may be infinite
     * @param count how many leading entries of the arrays are items
     */
    public int select(long[] keys, double[] weights, int count, double amount) {
        remaining = amount;
        long least = Long.MAX_VALUE;
        long greatest = 0;
        for (int i = 0; i < count; i++) {
            least = Math.min(least, keys[i]);
            greatest = Math.max(greatest, keys[i]);
        }
        int shift = shift(greatest - least, count);
        int used = count == 0 ? 0 : (int) ((greatest - least) >>> shift) + 1;
        Arrays.fill(buckets, 0, used, 0);
        for (int i = 0; i < count; i++) {
            buckets[(int) ((keys[i] - least) >>> shift)] += weights[i];
        }
        int bucket = reach(buckets, used);
        return bucket < 0 ? -1 : narrow(keys, weights, keep(keys, count, least, shift, bucket));
    }

    private int keep(long[] keys, int count, long least, int shift, int bucket) {
        int size = 0;
        for (int i = 0; i < count; i++) {
            if ((keys[i] - least) >>> shift == bucket) {
                if (size == kept.length) {
                    kept = Arrays.copyOf(kept, 4 * size);
                }
                kept[size++] = i;
            }
        }
        return size;
    }

    /** Selects among the kept items, of which at least one has weight. */
    private int narrow(long[] keys, double[] weights, int size) {
        if (size == 1) {
            return kept[0];
        }
        int[] items = Arrays.copyOf(kept, size);
        long[] keptKeys = new long[size];
        double[] keptWeights = new double[size];
        long differing = 0;
        for (int i = 0; i < size; i++) {
            keptKeys[i] = keys[items[i]];
            keptWeights[i] = weights[items[i]];
            differing |= keptKeys[i] ^ keptKeys[0];
        }
        return items[differing == 0 ? reach(keptWeights, size) : select(keptKeys, keptWeights, size, remaining)];
    }

    /** Walks through weights in order, and leaves in {@code remaining} what the one returned still has to cover. */
    private int reach(double[] weights, int count) {
        int last = -1;
        double passed = 0;
        for (int i = 0; i < count; i++) {
            if (weights[i] > 0) {
                last = i;
                remaining -= passed;
                passed = weights[i];
                if (passed >= remaining) {
                    break;
                }
            }
        }
        return last;
    }

    /** Returns how many trailing bits to drop from a key so that there are about as many buckets as items. */
    private static int shift(long range, int count) {
        int bucketBits = Math.min(MOST_BUCKET_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(count));
        return Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(range) - bucketBits);
    }
}
