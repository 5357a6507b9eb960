package org.invloc.internal.dual.algebra;

/** Arithmetic on the leading entries of arrays. */
public final class DenseVectors {
    private DenseVectors() {}

    /** Returns the scalar product. It adds four terms up apart from the running sum, so that the additions overlap. */
    public static double dot(double[] one, double[] other, int count) {
        double sum = 0;
        int j = 0;
        for (; j < count - 3; j += 4) {
            sum += (one[j] * other[j] + one[j + 1] * other[j + 1])
                    + (one[j + 2] * other[j + 2] + one[j + 3] * other[j + 3]);
        }
        for (; j < count; j++) {
            sum += one[j] * other[j];
        }
        return sum;
    }

    /** Adds a multiple of the terms to the sums. */
    public static void addMultiple(double[] sums, double factor, double[] terms, int count) {
        if (factor != 0) {
            for (int i = 0; i < count; i++) {
                sums[i] += factor * terms[i];
            }
        }
    }
}
