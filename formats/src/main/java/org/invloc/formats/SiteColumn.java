package org.invloc.formats;

import org.invloc.internal.formats.header.ColumnRole;

/** A number that the files of sites may give for each. */
public enum SiteColumn {
    /** What it costs to have the site open. It goes by {@code opening_cost} and {@code fixed_cost}. */
    OPENING_COST(ColumnRole.OPENING_COST),
    /** The most weight that the site serves. It goes by {@code capacity}. */
    CAPACITY(ColumnRole.CAPACITY),
    /** The price of raising the opening cost. This and the rest go by the names that they have for clients. */
    COST_INCREASE(ColumnRole.COST_INCREASE),
    /** The price of lowering the opening cost. */
    COST_DECREASE(ColumnRole.COST_DECREASE),
    /** How far the opening cost may rise. */
    MAX_INCREASE(ColumnRole.MAX_INCREASE),
    /** How far the opening cost may fall. */
    MAX_DECREASE(ColumnRole.MAX_DECREASE);

    private final ColumnRole role;

    SiteColumn(ColumnRole role) {
        this.role = role;
    }

    ColumnRole role() {
        return role;
    }
}
