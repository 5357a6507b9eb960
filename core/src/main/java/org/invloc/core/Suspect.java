package org.invloc.core;

import java.util.Objects;
import java.util.function.Supplier;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.ProviderException;

/** Stands between the solver and one provider, and names it in whatever goes wrong. */
final class Suspect {
    private final String name;

    Suspect(String name) {
        this.name = name;
    }

    /** Calls the provider. Refusals of the input and limits pass; any other failure, or a null, is its fault. */
    <T> T ask(Supplier<T> call) {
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

    void tell(Runnable call) {
        ask(() -> {
            call.run();
            return true;
        });
    }

    ProviderException gave(String wrongAnswer) {
        return new ProviderException(name + " gave " + wrongAnswer + ". Choose another, and tell its author.");
    }
}
