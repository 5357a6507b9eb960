package org.invloc.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A division of the clients into groups, such as regions, each of which is to keep its total weight. Groups are
 * numbered from zero in the order of their first clients. Immutable and thread-safe.
 */
public final class Groups {
    private final String name;
    private final List<String> labels;
    private final int[] groupOfClient;

    private Groups(String name, List<String> labels, int[] groupOfClient) {
        this.name = name;
        this.labels = labels;
        this.groupOfClient = groupOfClient;
    }

    /**
     * Puts clients with equal labels into one group.
     *
     * @param name what the groups are, such as the name of a column: "region"
     * @param labelOfClient one for each client
     * @throws InvalidInputException if a label is blank
     */
    public static Groups of(String name, List<String> labelOfClient) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        int[] groupOfClient = new int[labelOfClient.size()];
        int client = 0;
        for (String label : labelOfClient) {
            if (label.isBlank()) {
                throw new InvalidInputException(
                        "Client number " + (client + 1) + " has no \"" + name + "\". Put every client in a group.");
            }
            groupOfClient[client++] = numbers.computeIfAbsent(label, unseen -> numbers.size());
        }
        return new Groups(name, List.copyOf(numbers.keySet()), groupOfClient);
    }

    /** Returns what the groups are. */
    public String name() {
        return name;
    }

    /** Returns the label of each group. */
    public List<String> labels() {
        return labels;
    }

    /** Returns the number of a client's group. */
    public int groupOf(int client) {
        return groupOfClient[client];
    }

    /**
     * Returns a row for each group, in order, which says that it keeps the total that it has today.
     *
     * @throws InvalidInputException unless there is a label for each client
     */
    public List<LinearRow> keptTotals(Clients clients) {
        if (clients.size() != groupOfClient.length) {
            throw new InvalidInputException("There are " + clients.size() + " clients, but " + groupOfClient.length
                    + " labels for \"" + name + "\". Give one for each client.");
        }
        List<LinearRow> rows = new ArrayList<>();
        double[] totals = totals(clients.weights());
        for (int[] members : membersByGroup()) {
            String label = labels.get(rows.size());
            rows.add(LinearRow.groupTotal(clients.size(), members, totals[rows.size()])
                    .named(name + " \"" + label + "\" keeps its total")
                    .withOrigin(new RowOrigin.KeptTotal(Optional.of(label))));
        }
        return rows;
    }

    /** Adds up all groups in one pass, with Kahan's compensation. */
    private double[] totals(Values weights) {
        double[] totals = new double[labels.size()];
        double[] excesses = new double[totals.length];
        for (int client = 0; client < groupOfClient.length; client++) {
            int group = groupOfClient[client];
            double term = weights.get(client) - excesses[group];
            double next = totals[group] + term;
            excesses[group] = (next - totals[group]) - term;
            totals[group] = next;
        }
        return totals;
    }

    private int[][] membersByGroup() {
        int[] counts = new int[labels.size()];
        for (int group : groupOfClient) {
            counts[group]++;
        }
        int[][] members = new int[counts.length][];
        Arrays.setAll(members, group -> new int[counts[group]]);
        for (int client = groupOfClient.length - 1; client >= 0; client--) {
            int group = groupOfClient[client];
            members[group][--counts[group]] = client;
        }
        return members;
    }

    @Override
    public String toString() {
        return groupOfClient.length + " clients in " + labels.size() + " groups by " + name;
    }
}
