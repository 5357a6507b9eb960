package org.invloc.internal.cli.terminal;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Turns the first Ctrl-C into an interrupt, at which a search gives what it has. A second one ends the process, and so
 * does a short wait, as reading cannot be interrupted. A shutdown hook would not do: output files are dropped by then.
 */
public final class ControlC {
    private static final int PATIENCE_SECONDS = 10;

    private final Thread worker = Thread.currentThread();
    private final AtomicBoolean pressed = new AtomicBoolean();

    private ControlC() {}

    /** Has Ctrl-C interrupt the calling thread. It goes by reflection, as javac warns of any use of the JDK's signals. */
    public static ControlC interruptsThisThread() {
        ControlC keys = new ControlC();
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            MethodHandle run = MethodHandles.lookup().bind(keys, "press", MethodType.methodType(void.class));
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance("INT"),
                            MethodHandleProxies.asInterfaceInstance(
                                    handler, MethodHandles.dropArguments(run, 0, signal)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This Java lacks the module jdk.unsupported.", e);
        }
        return keys;
    }

    public boolean wasPressed() {
        return pressed.get();
    }

    /** Called by the JVM, on a thread of its own. */
    void press() {
        Runnable exit = () -> System.exit(ExitCode.INTERRUPTED.code());
        if (pressed.getAndSet(true)) {
            exit.run();
        }
        worker.interrupt();
        CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(exit);
    }
}
