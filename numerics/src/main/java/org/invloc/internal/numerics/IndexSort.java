package org.invloc.internal.numerics;

/**
 * Sorts indices by their keys without boxing, by a radix sort on the leading bits in which the keys differ.
 *
 * <p>It is stable, and O(n) for any keys. Infinities sort to the ends, and the two zeros are equal.
 */
public final class IndexSort {
    private static final int LARGEST_INSERTION_SORT = 40;
    private static final int MOST_BITS_A_PASS = 11;

    private final long[] keys;
    private final int[] order;
    private final long[] spareKeys;
    private final int[] spareOrder;

    private IndexSort(double[] numbers, int count) {
        keys = new long[count];
        order = new int[count];
        spareKeys = new long[count];
        spareOrder = new int[count];
        for (int i = 0; i < count; i++) {
            long bits = Double.doubleToLongBits(numbers[i] + 0.0);
            keys[i] = bits ^ ((bits >> 63) & Long.MAX_VALUE);
            order[i] = i;
        }
    }

    /** Returns the indices of the keys, the least key's first. The keys are left as they are. */
    public static int[] ascending(double[] keys) {
        return ascending(keys, keys.length);
    }

    /** Does the same for the first {@code count} keys only. */
    public static int[] ascending(double[] keys, int count) {
        IndexSort sort = new IndexSort(keys, count);
        sort.sort(0, count);
        return sort.order;
    }

    private void sort(int from, int to) {
        if (to - from <= LARGEST_INSERTION_SORT) {
            sortByInsertion(from, to);
            return;
        }
        long least = keys[from];
        long greatest = least;
        for (int i = from; i < to; i++) {
            least = Math.min(least, keys[i]);
            greatest = Math.max(greatest, keys[i]);
        }
        if (least == greatest) {
            return;
        }
        int bits = Math.min(MOST_BITS_A_PASS, bitLength(to - from) - 1);
        int start = from;
        for (int end : distribute(from, to, least, Math.max(0, bitLength(greatest - least) - bits), 1 << bits)) {
            if (end - start > 1) {
                sort(start, end);
            }
            start = end;
        }
    }

    /** Moves each key into its bucket, and returns where the buckets end. */
    private int[] distribute(int from, int to, long least, int shift, int buckets) {
        int[] next = new int[buckets];
        for (int i = from; i < to; i++) {
            next[(int) ((keys[i] - least) >>> shift)]++;
        }
        for (int bucket = 0, start = from; bucket < buckets; bucket++) {
            int size = next[bucket];
            next[bucket] = start;
            start += size;
        }
        for (int i = from; i < to; i++) {
            int place = next[(int) ((keys[i] - least) >>> shift)]++;
            spareKeys[place] = keys[i];
            spareOrder[place] = order[i];
        }
        System.arraycopy(spareKeys, from, keys, from, to - from);
        System.arraycopy(spareOrder, from, order, from, to - from);
        return next;
    }

    private void sortByInsertion(int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long key = keys[i];
            int index = order[i];
            int place = i;
            for (; place > from && keys[place - 1] > key; place--) {
                keys[place] = keys[place - 1];
                order[place] = order[place - 1];
            }
            keys[place] = key;
            order[place] = index;
        }
    }

    private static int bitLength(long unsigned) {
        return Long.SIZE - Long.numberOfLeadingZeros(unsigned);
    }
}
