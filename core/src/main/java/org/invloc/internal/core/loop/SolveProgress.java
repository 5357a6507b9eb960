package org.invloc.internal.core.loop;

import java.util.function.Consumer;
import org.invloc.api.Numbers;

/** Passes on how a search for a rival stands, behind the cost's two bounds once a solve has both. */
public final class SolveProgress implements Consumer<String> {
    private final Consumer<String> listener;
    private String bounds = "";

    /** Takes whoever hears of the progress. */
    public SolveProgress(Consumer<String> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(String line) {
        listener.accept(bounds.isEmpty() ? line : bounds + "; rival: " + line);
    }

    void showCosts(double lowerBound, double best) {
        bounds = "Lower bound " + Numbers.brief(lowerBound) + ", best cost " + Numbers.brief(best);
        listener.accept(bounds);
    }

    void forgetCosts() {
        bounds = "";
    }
}
