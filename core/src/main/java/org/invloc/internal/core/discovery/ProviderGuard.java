package org.invloc.internal.core.discovery;

import java.util.Objects;
import java.util.function.Supplier;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.ProviderException;

/** Stands between the solver and one provider, and names the provider in whatever goes wrong. */
public final class ProviderGuard {
    private final String name;

    /** Takes the words that start a sentence about the provider. */
    public ProviderGuard(String name) {
        this.name = name;
    }

    /** Calls the provider. Refusals of the input and limits pass; any other failure, or a null, is its fault. */
    public <T> T ask(Supplier<T> call) {
        try {
            return Objects.requireNonNull(call.get(), "it returned null");
        } catch (InvalidInputException | LimitReachedException | ProviderException e) {
            throw e;
        } catch (NoClassDefFoundError e) {
            throw new ProviderException(name + " lacks a class: " + e.getMessage() + ". Add the jar that has it.", e);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new ProviderException(name + " failed: " + e, e);
        }
    }

    /** Calls the provider for no answer. */
    public void tell(Runnable call) {
        ask(() -> {
            call.run();
            return true;
        });
    }

    /** Returns the exception for an answer that failed a check. */
    public ProviderException gave(String wrongAnswer) {
        return new ProviderException(name + " gave " + wrongAnswer + ". Choose another, and tell its author.");
    }
}
