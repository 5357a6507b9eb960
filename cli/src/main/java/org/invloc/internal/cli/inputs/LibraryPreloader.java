package org.invloc.internal.cli.inputs;

import org.invloc.internal.core.wiring.Injectors;

/** Opens the jars and starts Guice on a second core, while the first reads the options and the clients. */
public final class LibraryPreloader implements Runnable {
    private static final Thread THREAD = new Thread(new LibraryPreloader(), "invloc-preloader");

    private LibraryPreloader() {}

    /** Starts the work. A process does so at most once. */
    public static void start() {
        THREAD.setDaemon(true);
        THREAD.start();
    }

    /** Waits for the work, if it was started. */
    public static void await() {
        try {
            THREAD.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        // A search for what no jar holds opens them all.
        ClassLoader.getSystemResource("META-INF/invloc-preloader");
        try {
            Injectors.preload();
        } catch (RuntimeException | Error e) {
            // The command meets the same failure when it needs Guice, and reports it.
        }
    }
}
