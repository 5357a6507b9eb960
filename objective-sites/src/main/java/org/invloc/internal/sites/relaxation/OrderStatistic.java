package org.invloc.internal.sites.relaxation;

import java.util.Arrays;

/** Finds one place of a sorted order without the sort, by Hoare's selection. */
public final class OrderStatistic {
    private OrderStatistic() {}

    /** Returns the number that a sort of the first {@code size} would put at a place. None may be NaN. */
    public static double of(double[] unsorted, int size, int place) {
        double[] numbers = Arrays.copyOf(unsorted, size);
        int low = 0;
        int high = numbers.length - 1;
        while (low < high) {
            double pivot = numbers[place];
            int i = low;
            int j = high;
            while (i <= j) {
                while (numbers[i] < pivot) {
                    i++;
                }
                while (numbers[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    double swapped = numbers[i];
                    numbers[i++] = numbers[j];
                    numbers[j--] = swapped;
                }
            }
            low = j < place ? i : low;
            high = place < i ? j : high;
        }
        return numbers[place];
    }
}
