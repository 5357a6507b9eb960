package org.invloc.api;

import java.util.Optional;

/**
 * What a row stands for, so that a reader of a proof can make it again. Here ŵ are the new weights, φ the terms of a
 * sum, F its constant, and s the share.
 */
public sealed interface RowOrigin {
    /** Returns the site that a row was made against, if that is its origin. */
    static Optional<Site> rivalOf(Row row) {
        return row.origin().orElse(null) instanceof RivalSite rival ? Optional.of(rival.site()) : Optional.empty();
    }

    /**
     * The target is within the share of this site: Σ ŵᵢ·((1 + s)·φᵢ(site) − φᵢ(target)) ≥ F(target) − (1 + s)·F(site).
     *
     * @param site the rival
     */
    record RivalSite(Site site) implements RowOrigin {}

    /**
     * No small step in this direction helps: Σ ŵᵢ·φᵢ′(target; (x, y)) ≥ 0, or = 0 if the opposite step is ruled out too.
     *
     * @param x the direction's part along the first axis, or eastward
     * @param y its part along the second, or northward
     */
    record Tangent(double x, double y) implements RowOrigin {}

    /**
     * Some clients keep their total weight.
     *
     * @param group the label of their {@linkplain Groups group}, or empty for all clients
     */
    record KeptTotal(Optional<String> group) implements RowOrigin {}
}
