package org.invloc.internal.sites.relaxation;

import java.util.stream.IntStream;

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

    /** Returns the same decisions, to be changed apart from these. */
    public SiteStates copy() {
        SiteStates copy = new SiteStates(states.length);
        for (int k = 0; k < decided; k++) {
            copy.decide(trail[k], isOpen(trail[k]));
        }
        return copy;
    }

    public int[] freeSites() {
        return IntStream.range(0, states.length).filter(this::isFree).toArray();
    }

    public int[] openSites() {
        return IntStream.range(0, states.length).filter(this::isOpen).toArray();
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
