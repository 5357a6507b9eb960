package org.invloc.internal.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Numbers;
import org.invloc.internal.api.Selection;

/** Puts the clients into a drawing: all of them, or those that tell the most if there are too many. */
final class ClientLayer {
    private static final int MOST_DRAWN = 5000;
    private static final int FEW_CHANGES = 1000;
    private static final int HEAVIEST = 100;
    private static final int PATCHES_A_SIDE = 40;
    private static final int MOST_GROUPS = 4;
    private static final int MOST_RINGED = 100;
    private static final int MOST_LISTED = 8;

    private ClientLayer() {}

    static void draw(Clients clients, Optional<Changes> changes, Drawing drawing) {
        List<Detail.Group> groups = changes.map(ClientLayer::groups).orElse(List.of());
        groups.forEach(group -> drawing.note(listed(group, clients)));
        List<Detail.Group> ringed = groups.stream()
                .filter(group -> group.clients().size() <= MOST_RINGED)
                .toList();
        BitSet drawn = new BitSet();
        if (clients.size() <= MOST_DRAWN) {
            drawn.set(0, clients.size());
        } else {
            ringed.forEach(group -> group.clients().forEach(drawn::set));
            drawing.note(thin(clients, changes.map(ClientLayer::changesToKeep).orElse(List.of()), drawn));
        }
        drawing.put("geographic", clients.isGeographic());
        drawing.put(
                "clients",
                drawn.stream().mapToObj(i -> describe(clients, changes, i)).toList());
        drawing.put(
                "groups",
                ringed.stream()
                        .map(group -> Map.of(
                                "label", group.label(),
                                "places",
                                        group.clients().stream()
                                                .map(clients::point)
                                                .toList()))
                        .toList());
    }

    private static List<Detail.Group> groups(Changes changes) {
        return changes.details(Detail.Group.class)
                .filter(group -> !group.clients().isEmpty())
                .limit(MOST_GROUPS)
                .toList();
    }

    private static String listed(Detail.Group group, Clients clients) {
        List<String> names =
                group.clients().stream().map(i -> Words.quoted(clients.id(i))).toList();
        return group.label() + ": " + String.join(", ", Words.firstFew(names, MOST_LISTED)) + ".";
    }

    /** Keeps all of a few changes. Of many it keeps just the table's, since more would show as a crowd that is not there. */
    private static List<Integer> changesToKeep(Changes changes) {
        return changes.largest(changes.count() <= FEW_CHANGES ? FEW_CHANGES : Changes.MOST_ROWS);
    }

    /** Marks the clients to draw, and says how they were chosen. */
    private static String thin(Clients clients, List<Integer> largestChanges, BitSet drawn) {
        largestChanges.forEach(drawn::set);
        List<Integer> heaviest = Selection.largest(clients.size(), HEAVIEST, clients::weight);
        heaviest.forEach(drawn::set);
        markOneInEachPatch(clients, drawn);
        // A fixed stride would draw stripes where the file lists a lattice.
        Random random = new Random(0);
        while (drawn.cardinality() < MOST_DRAWN) {
            drawn.set(random.nextInt(clients.size()));
        }
        return "Thinned to " + MOST_DRAWN + " of " + clients.size() + " clients: "
                + (largestChanges.isEmpty() ? "" : "the " + largestChanges.size() + " changed most, ")
                + (heaviest.isEmpty() ? "" : "the " + heaviest.size() + " heaviest, ")
                + "one from every occupied patch of the map, and a random sample of the rest."
                + " The figures and the table count all clients.";
    }

    /** Keeps the outline and the outliers, which a sample would miss. */
    private static void markOneInEachPatch(Clients clients, BitSet drawn) {
        Box box = clients.box();
        BitSet seen = new BitSet();
        for (int i = 0; i < clients.size(); i++) {
            int patch = strip(clients.x(i), box.minX(), box.maxX()) * PATCHES_A_SIDE
                    + strip(clients.y(i), box.minY(), box.maxY());
            if (!seen.get(patch)) {
                seen.set(patch);
                drawn.set(i);
            }
        }
    }

    private static int strip(double value, double low, double high) {
        return high > low ? Math.min(PATCHES_A_SIDE - 1, (int) ((value - low) / (high - low) * PATCHES_A_SIDE)) : 0;
    }

    /** Returns the id, x, y and weight, and for a changed client the new weight, the change and its cost. */
    private static List<Object> describe(Clients clients, Optional<Changes> changes, int client) {
        List<Object> fields = new ArrayList<>(List.of(
                Words.name(clients.id(client)),
                clients.x(client),
                clients.y(client),
                Numbers.brief(clients.weight(client))));
        changes.filter(c -> c.of(client) != 0)
                .ifPresent(c -> fields.addAll(List.of(
                        Numbers.brief(c.newWeight(client)),
                        Words.signed(c.of(client)),
                        Numbers.brief(c.charge(client)))));
        return fields;
    }
}
