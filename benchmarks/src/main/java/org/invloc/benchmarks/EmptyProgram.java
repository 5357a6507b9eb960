package org.invloc.benchmarks;

/** The yardstick for start-up: a JVM that starts and exits. */
final class EmptyProgram {
    private EmptyProgram() {}

    public static void main(String[] arguments) {}
}
