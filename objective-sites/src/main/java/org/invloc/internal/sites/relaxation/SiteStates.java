package org.invloc.internal.sites.relaxation;

/** Which sites a search has decided to open or to close, with a trail by which it takes decisions back. */
public final class SiteStates {
    private static final byte FREE = 0;
    private static final byte OPEN = 1;
    private static final byte CLOSED = 2;

    private final byte[] states;
    private final int[] trail;
    private int decided;
    private int opened;

    /** Starts with every site free. */
    public SiteStates(int sites) {
        states = new byte[sites];
        trail = new int[sites];
    }

    public boolean isFree(int site) {
        return states[site] == FREE;
    }

    public boolean isOpen(int site) {
        return states[site] == OPEN;
    }

    public int free() {
        return states.length - decided;
    }

    public int opened() {
        return opened;
    }

    /** Returns the number of decisions so far, which {@link #undoTo} takes. */
    public int decided() {
        return decided;
    }

    /** Opens or closes a free site. */
    public void decide(int site, boolean open) {
        states[site] = open ? OPEN : CLOSED;
        trail[decided++] = site;
        opened += open ? 1 : 0;
    }

    /** Frees the sites that were decided last, until only so many decisions remain. */
    public void undoTo(int decisions) {
        while (decided > decisions) {
            int site = trail[--decided];
            opened -= isOpen(site) ? 1 : 0;
            states[site] = FREE;
        }
    }
}
