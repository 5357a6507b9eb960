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
    private int[] keptItems = new int[16];
    private long[] keptKeys = new long[16];
    private double[] keptWeights = new double[16];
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
        long[] leftKeys = keys;
        double[] leftWeights = weights;
        int left = count;
        for (Range range = Range.of(keys, count); range.width() > 0; range = Range.of(leftKeys, left)) {
            int shift = shift(range.width(), left);
            int used = (int) (range.width() >>> shift) + 1;
            Arrays.fill(buckets, 0, used, 0);
            addToBuckets(leftKeys, leftWeights, left, range.least(), shift);
            int bucket = reach(buckets, used);
            if (bucket < 0) {
                return -1;
            }
            left = keep(leftKeys, leftWeights, left, range.least() + ((long) bucket << shift), shift);
            leftKeys = keptKeys;
            leftWeights = keptWeights;
        }
        int place = reach(leftWeights, left);
        return left == count ? place : keptItems[place];
    }

    private record Range(long least, long width) {
        static Range of(long[] keys, int count) {
            long least = Long.MAX_VALUE;
            long greatest = 0;
            for (int i = 0; i < count; i++) {
                least = Math.min(least, keys[i]);
                greatest = Math.max(greatest, keys[i]);
            }
            return new Range(least, greatest - least);
        }
    }

    private void addToBuckets(long[] keys, double[] weights, int count, long least, int shift) {
        for (int i = 0; i < count; i++) {
            buckets[(int) ((keys[i] - least) >>> shift)] += weights[i];
        }
    }

    /** Keeps the items of the bucket that starts at a key, and returns how many they are. */
    private int keep(long[] keys, double[] weights, int count, long start, int shift) {
        boolean keptBefore = keys == keptKeys;
        int size = 0;
        for (int i = 0; i < count; i++) {
            if ((keys[i] - start) >>> shift == 0) {
                if (size == keptItems.length) {
                    makeRoom();
                }
                keptItems[size] = keptBefore ? keptItems[i] : i;
                keptKeys[size] = keys[i];
                keptWeights[size++] = weights[i];
            }
        }
        return size;
    }

    private void makeRoom() {
        keptItems = Arrays.copyOf(keptItems, 4 * keptItems.length);
        keptKeys = Arrays.copyOf(keptKeys, keptItems.length);
        keptWeights = Arrays.copyOf(keptWeights, keptItems.length);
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
