package org.invloc.internal.core.shares;

import java.util.function.Consumer;
import org.invloc.api.Round;

/**
 * Those who follow a solve.
 *
 * @param rounds hears of each round
 * @param progress hears how a long search stands
 */
public record Listeners(Consumer<Round> rounds, Consumer<String> progress) {
    /** Nobody listens. */
    public static final Listeners NONE = new Listeners(round -> {}, line -> {});
}
