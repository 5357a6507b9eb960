package org.invloc.internal.sites.capacity.model;

import java.util.BitSet;

/** Which sites a part of the search has opened, and which are still free. The rest are closed. */
public final class Decisions {
    private final BitSet open;
    private final BitSet free;

    private Decisions(BitSet open, BitSet free) {
        this.open = open;
        this.free = free;
    }

    /** Leaves every site free. */
    public static Decisions none(int sites) {
        BitSet free = new BitSet();
        free.set(0, sites);
        return new Decisions(new BitSet(), free);
    }

    /** Opens these sites, and closes all others. */
    public static Decisions exactly(int[] sites) {
        Decisions decisions = new Decisions(new BitSet(), new BitSet());
        for (int site : sites) {
            decisions.decide(site, true);
        }
        return decisions;
    }

    public Decisions copy() {
        return new Decisions((BitSet) open.clone(), (BitSet) free.clone());
    }

    public Decisions with(int site, boolean opened) {
        Decisions next = copy();
        next.decide(site, opened);
        return next;
    }

    public void decide(int site, boolean opened) {
        free.clear(site);
        open.set(site, opened);
    }

    public boolean isOpen(int site) {
        return open.get(site);
    }

    public boolean isFree(int site) {
        return free.get(site);
    }

    public int[] open() {
        return open.stream().toArray();
    }

    public int[] free() {
        return free.stream().toArray();
    }

    /** Returns the sites that are not closed. */
    public int[] usable() {
        BitSet usable = (BitSet) open.clone();
        usable.or(free);
        return usable.stream().toArray();
    }

    public boolean isUsable(int site) {
        return open.get(site) || free.get(site);
    }
}
