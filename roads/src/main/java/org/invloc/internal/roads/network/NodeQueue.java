package org.invloc.internal.roads.network;

import java.util.Arrays;

/** A binary heap of nodes by whole keys. GraphHopper's own has keys of single precision, which would lose ties. */
final class NodeQueue {
    private int[] nodes = new int[16];
    private long[] keys = new long[16];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    void add(int node, long key) {
        if (size == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            keys = Arrays.copyOf(keys, 2 * size);
        }
        int at = size++;
        while (at > 0 && keys[(at - 1) / 2] > key) {
            at = move((at - 1) / 2, at);
        }
        nodes[at] = node;
        keys[at] = key;
    }

    long leastKey() {
        return keys[0];
    }

    /** Removes the node with the least key, and returns it. */
    int poll() {
        int least = nodes[0];
        int last = --size;
        int at = 0;
        while (2 * at + 1 < size) {
            int left = 2 * at + 1;
            int child = left + 1 < size && keys[left + 1] < keys[left] ? left + 1 : left;
            if (keys[child] >= keys[last]) {
                break;
            }
            at = move(child, at);
        }
        move(last, at);
        return least;
    }

    /** Returns the place that is left free. */
    private int move(int from, int to) {
        nodes[to] = nodes[from];
        keys[to] = keys[from];
        return from;
    }
}
