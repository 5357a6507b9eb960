package org.invloc.internal.report.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Numbers;
import org.invloc.internal.report.content.ClientMoves;
import org.invloc.internal.report.content.Details;
import org.invloc.internal.report.content.Drawing;
import org.invloc.internal.report.content.PageTable;
import org.invloc.internal.report.content.Phrases;
import org.invloc.internal.report.content.WeightChanges;

/** Puts the clients into a drawing, with whatever an answer says of each. Clients without places make no map. */
public final class ClientLayer {
    private static final int FEW_CHANGES = 1000;
    private static final int MOST_GROUPS = 4;
    private static final int MOST_RINGED = 100;
    private static final int MOST_LISTED = 8;

    /** Adds what an answer says of one client to its fields, under the names that the scripts know. */
    private interface FieldSource {
        void addTo(Map<String, Object> fields, int client);
    }

    private final Clients clients;
    private final List<FieldSource> sources = new ArrayList<>();
    private List<Detail.Group> groups = List.of();
    private List<Integer> largestChanges = List.of();
    private String changeVerb = "changed";

    public ClientLayer(Clients clients) {
        this.clients = clients;
    }

    public ClientLayer with(WeightChanges changes) {
        largestChanges = changes.largest(changesToKeep(changes.count()));
        groups = Details.of(Detail.Group.class, changes.result().details())
                .filter(group -> !group.clients().isEmpty())
                .limit(MOST_GROUPS)
                .toList();
        sources.add((fields, client) -> {
            if (changes.of(client) != 0) {
                fields.put("newWeight", Numbers.brief(changes.newWeight(client)));
                fields.put("change", Phrases.signed(changes.of(client)));
                fields.put("share", Phrases.signedShare(changes.share(client)));
                fields.put("cost", Numbers.brief(changes.charge(client)));
            }
        });
        return this;
    }

    public ClientLayer with(ClientMoves moves) {
        largestChanges = moves.longest(changesToKeep(moves.count()));
        changeVerb = "moved";
        sources.add((fields, client) -> {
            if (moves.all().isMoved(client)) {
                fields.put("newPlace", moves.all().place(client));
                fields.put("cost", Numbers.brief(moves.all().charge(client)));
            }
        });
        return this;
    }

    /** Adds the position of each client's site among those of the set, or −1, and the distance to the nearest. */
    public ClientLayer with(Assignment assignment, String distanceUnit) {
        int[] open = assignment.sites().indices();
        sources.add((fields, client) -> {
            OptionalInt site = assignment.site(client);
            double distance = assignment.distance(client);
            fields.put("site", site.isPresent() ? Arrays.binarySearch(open, site.getAsInt()) : -1);
            fields.put("distance", Double.isFinite(distance) ? Numbers.brief(distance) + distanceUnit : "no way");
        });
        return this;
    }

    /** Keeps all of a few changes. Of many it keeps just the table's, since more would show as a crowd that is not there. */
    private static int changesToKeep(long changes) {
        return changes <= FEW_CHANGES ? FEW_CHANGES : PageTable.MOST_ROWS;
    }

    public void draw(Drawing drawing) {
        if (!clients.hasPlaces()) {
            return;
        }
        groups.forEach(group -> drawing.note(listed(group)));
        List<Detail.Group> ringed = groups.stream()
                .filter(group -> group.clients().size() <= MOST_RINGED)
                .toList();
        BitSet drawn = new BitSet();
        if (clients.size() <= ClientThinning.SIZE) {
            drawn.set(0, clients.size());
        } else {
            ringed.forEach(group -> group.clients().forEach(drawn::set));
            drawing.note(ClientThinning.mark(clients, largestChanges, changeVerb, drawn));
        }
        drawing.put("geographic", clients.isGeographic());
        drawing.put("clients", drawn.stream().mapToObj(this::describe).toList());
        drawing.put("groups", ringed.stream().map(this::ring).toList());
    }

    private String listed(Detail.Group group) {
        List<String> names =
                group.clients().stream().map(i -> Phrases.quoted(clients.id(i))).toList();
        return group.label() + ": " + String.join(", ", Phrases.firstFew(names, MOST_LISTED)) + ".";
    }

    private Map<String, Object> ring(Detail.Group group) {
        return Map.of(
                "label",
                group.label(),
                "places",
                group.clients().stream().map(clients::point).toList());
    }

    /** Returns the id, the place, the weight, and the answer's fields. */
    private List<Object> describe(int client) {
        Map<String, Object> fields = new HashMap<>();
        sources.forEach(source -> source.addTo(fields, client));
        return List.of(
                Phrases.name(clients.id(client)), clients.point(client), Numbers.brief(clients.weight(client)), fields);
    }
}
