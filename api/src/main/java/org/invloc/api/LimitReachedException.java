package org.invloc.api;

/** Work was stopped by the time limit or an interrupt. An inverse solve turns this into a {@link Result.Limit}. */
public final class LimitReachedException extends RuntimeException {
    private final LimitKind kind;

    /** Names what stopped the work. */
    public LimitReachedException(LimitKind kind) {
        super(
                kind == LimitKind.INTERRUPT
                        ? "The work was interrupted."
                        : "The limit on " + kind.id() + " was reached.");
        this.kind = kind;
    }

    /** Returns what stopped the work. */
    public LimitKind kind() {
        return kind;
    }
}
