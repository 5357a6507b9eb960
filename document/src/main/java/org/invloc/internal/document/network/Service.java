package org.invloc.internal.document.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Assignment;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.document.AnswerContext;
import org.invloc.document.Appraisal;
import org.invloc.internal.document.facts.Found;
import org.invloc.internal.document.facts.Scores;

/** How a set of sites serves the clients at today's weights, in all and site by site. */
public final class Service {
    private final Clients clients;
    private final Assignment assignment;
    private final Load total = new Load();
    private final Map<Integer, Load> loads = new HashMap<>();
    private final List<Integer> unserved = new ArrayList<>();

    public Service(Clients clients, Assignment assignment) {
        this.clients = clients;
        this.assignment = assignment;
        for (int client = 0; client < clients.size(); client++) {
            List<Assignment.Part> parts = assignment.parts(client);
            if (parts.isEmpty()) {
                unserved.add(client);
            }
            for (Assignment.Part part : parts) {
                total.add(client, clients.weight(client), part);
                loads.computeIfAbsent(part.site(), site -> new Load()).add(client, clients.weight(client), part);
            }
        }
    }

    /** Returns the service that an answer's details tell of, if they do. */
    public static Optional<Service> in(List<Detail> details, Clients clients) {
        return Found.assignment(details).map(assignment -> new Service(clients, assignment));
    }

    /** Returns the service of an inverse question's target, from the answer's details or else from the context. */
    public static Optional<Service> ofTarget(List<Detail> details, AnswerContext context) {
        return Found.assignment(details)
                .or(() -> context.target().flatMap(Appraisal::assignment))
                .map(assignment -> new Service(context.served(), assignment));
    }

    public Clients clients() {
        return clients;
    }

    public Assignment assignment() {
        return assignment;
    }

    public SiteSet sites() {
        return assignment.sites();
    }

    /** Returns the load of all sites together, which leaves out the {@link #unserved}. */
    public Load total() {
        return total;
    }

    /** Returns the load of the candidate with this number. */
    public Load at(int site) {
        return loads.getOrDefault(site, new Load());
    }

    /** Returns the clients that no site covers, in their order. */
    public List<Integer> unserved() {
        return Collections.unmodifiableList(unserved);
    }

    /** Returns the share of the weight that is served. */
    public double coveredShare() {
        return unserved.isEmpty() ? 1 : total.weight() / clients.weights().sum();
    }

    /** Returns the open sites that serve nobody. */
    public SiteSet idle() {
        return SiteSet.of(
                sites().candidates(),
                Arrays.stream(sites().indices())
                        .filter(site -> !loads.containsKey(site))
                        .toArray());
    }

    public Optional<Values> capacities() {
        return clients.attachment(Capacities.class).map(Capacities::limits);
    }

    public Optional<OpeningCosts> openingCosts() {
        return clients.attachment(OpeningCosts.class);
    }

    /** Returns the cost of the transport, where it is a part of this score. A cover pays only for its sites. */
    public Optional<Double> transportCost(Score score) {
        return openingCosts()
                .filter(costs -> Scores.includesTransportCost(score))
                .map(costs -> costs.rate() * total.weightedDistance());
    }
}
