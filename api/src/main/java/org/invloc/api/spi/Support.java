package org.invloc.api.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A provider's answer to whether it can do something, and if not, why. */
public final class Support {
    private static final Support YES = new Support(null);

    private final @Nullable String refusal;

    private Support(@Nullable String refusal) {
        this.refusal = refusal;
    }

    /** Says that it can. */
    public static Support yes() {
        return YES;
    }

    /** Says that it cannot, in words that follow the provider's name: "cannot minimise a hamming cost". */
    public static Support no(String reason) {
        return new Support(reason);
    }

    /** Says that it can if the condition holds, and otherwise gives the reason as {@link #no} does. */
    public static Support onlyIf(boolean condition, String reason) {
        return condition ? YES : no(reason);
    }

    /** Returns the first refusal of the two, if any. */
    public Support and(Support other) {
        return refusal == null ? other : this;
    }

    /** Returns the reason if the answer is no. */
    public Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return refusal == null ? "yes" : "no: " + refusal;
    }
}
