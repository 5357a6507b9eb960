package org.invloc.api;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** An immutable sequence of numbers, one for each client: weights, coordinates or a row's coefficients. */
public final class Values {
    private final double[] array;

    private Values(double[] array) {
        this.array = array;
    }

    /** Copies the numbers. */
    public static Values of(double... numbers) {
        return new Values(numbers.clone());
    }

    /** Takes the array over without copying it. The caller must never write to it again. */
    public static Values owning(double[] numbers) {
        return new Values(numbers);
    }

    /** Repeats one number. */
    public static Values filled(int size, double number) {
        double[] array = new double[size];
        Arrays.fill(array, number);
        return new Values(array);
    }

    /** Computes each number from its index. */
    public static Values generate(int size, IntToDoubleFunction number) {
        double[] array = new double[size];
        for (int i = 0; i < size; i++) {
            array[i] = number.applyAsDouble(i);
        }
        return new Values(array);
    }

    /** Returns how many numbers there are. */
    public int size() {
        return array.length;
    }

    /** Returns one number. In a loop this is as fast as reading an array. */
    public double get(int index) {
        return array[index];
    }

    /** Returns the sum, compensated for rounding. */
    public double sum() {
        return Arrays.stream(array).sum();
    }

    /** Returns a copy. */
    public double[] toArray() {
        return array.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values values && Arrays.equals(array, values.array);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(array);
    }

    @Override
    public String toString() {
        return array.length <= 100 ? Arrays.toString(array) : "[" + array.length + " values]";
    }
}
