package org.invloc.internal.document.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Nouns;
import org.invloc.api.Provenance;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.facts.ClientMoves;
import org.invloc.internal.document.facts.Found;
import org.invloc.internal.document.facts.WeightChanges;
import org.invloc.internal.document.facts.WeightShifts;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.CostMeasure;
import org.invloc.internal.document.words.Names;

/** Puts the clients into a drawing, with whatever an answer says of each. Clients without places make no map. */
public final class ClientLayer {
    private static final int FEW_CHANGES = 1000;
    private static final int MOST_GROUPS = 4;
    private static final int MOST_RINGED = 100;

    /** Adds what an answer says of one client to its fields, under the names that the scripts know. */
    private interface FieldSource {
        void addTo(Map<String, Object> fields, int client);
    }

    private final Clients clients;
    private final List<FieldSource> sources = new ArrayList<>();
    private List<Detail.Group> groups = List.of();
    private List<Integer> largestChanges = List.of();
    private List<Integer> featured = List.of();
    private String changeVerb = "changed";

    public ClientLayer(Clients clients) {
        this.clients = clients;
    }

    public ClientLayer with(WeightShifts changes) {
        largestChanges = changes.largest(changesToKeep(changes.count()));
        featured = changes.steepest();
        sources.add((fields, client) -> {
            if (changes.of(client) != 0) {
                fields.put("newWeight", Amounts.full(changes.newWeight(client)));
                fields.put("change", Amounts.signed(changes.of(client)));
                fields.put("share", Amounts.signedShare(changes.share(client)));
            }
        });
        return this;
    }

    public ClientLayer with(WeightChanges changes, CostMeasure measure) {
        sources.add((fields, client) -> {
            if (measure.isPrice() && changes.of(client) != 0) {
                fields.put("cost", Amounts.full(changes.charge(client)));
            }
        });
        return with(changes);
    }

    public ClientLayer with(ClientMoves moves) {
        largestChanges = moves.longest(changesToKeep(moves.count()));
        featured = moves.longest(1);
        changeVerb = "moved";
        sources.add((fields, client) -> {
            if (moves.all().isMoved(client)) {
                fields.put("newPlace", moves.all().place(client));
                fields.put("cost", Amounts.full(moves.all().charge(client)));
            }
        });
        return this;
    }

    /** Rings the few clients that the objective names, and joins each client to the site that serves it. */
    public ClientLayer with(List<Detail> details, Provenance provenance) {
        groups = Found.details(Detail.Group.class, details)
                .filter(group -> !group.clients().isEmpty() && group.clients().size() <= MOST_RINGED)
                .limit(MOST_GROUPS)
                .toList();
        Found.assignment(details)
                .ifPresent(assignment -> addService(assignment, Amounts.distanceUnit(clients, provenance)));
        return this;
    }

    /** Adds the position of each client's site among those of the set, or −1, its distance, and any parts of a split. */
    private void addService(Assignment assignment, String distanceUnit) {
        int[] open = assignment.sites().indices();
        sources.add((fields, client) -> {
            OptionalInt site = assignment.site(client);
            double distance = assignment.distance(client);
            fields.put("site", site.isPresent() ? Arrays.binarySearch(open, site.getAsInt()) : -1);
            fields.put("distance", Double.isFinite(distance) ? Amounts.full(distance) + distanceUnit : "no way");
            List<Assignment.Part> parts = assignment.parts(client);
            if (parts.size() > 1) {
                fields.put(
                        "parts",
                        parts.stream()
                                .map(part ->
                                        List.of(Arrays.binarySearch(open, part.site()), Amounts.share(part.share())))
                                .toList());
            }
        });
    }

    /** Keeps all of a few changes. Of many it keeps just the table's, since more would show as a crowd that is not there. */
    private static int changesToKeep(int changes) {
        return changes <= FEW_CHANGES ? FEW_CHANGES : Room.FULL.rows();
    }

    public void draw(Drawing drawing) {
        if (!clients.hasPlaces()) {
            return;
        }
        BitSet drawn = new BitSet();
        if (clients.size() <= ClientThinning.SIZE) {
            drawn.set(0, clients.size());
        } else {
            featured.forEach(drawn::set);
            groups.forEach(group -> group.clients().forEach(drawn::set));
            drawing.note(ClientThinning.mark(clients, largestChanges, changeVerb, drawn));
        }
        drawing.put("geographic", clients.isGeographic());
        drawing.put("clients", drawn.stream().mapToObj(this::describe).toList());
        Nouns nouns = Nouns.of(clients);
        drawing.put("nouns", List.of(nouns.in("Client"), nouns.in("Weight"), nouns.in("New weight")));
        drawing.put("groups", groups.stream().map(this::ring).toList());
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
        Map<String, Object> fields = Drawing.fieldsFor(clients.id(client));
        sources.forEach(source -> source.addTo(fields, client));
        if (featured.contains(client)) {
            fields.put("featured", true);
        }
        return List.of(
                Names.of(clients.id(client)), clients.point(client), Amounts.full(clients.weight(client)), fields);
    }
}
