package org.invloc.internal.document.content;

/** How much a renderer has room for. */
public enum Room {
    /** A glance, as at a terminal. */
    BRIEF(10),
    /** A page that scrolls. */
    FULL(100);

    private final int rows;

    Room(int rows) {
        this.rows = rows;
    }

    /** Returns how many rows of a long list are shown. */
    public int rows() {
        return rows;
    }
}
