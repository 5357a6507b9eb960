package org.invloc.internal.document.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Margins;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.facts.Relocation;
import org.invloc.internal.document.network.Load;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.document.words.Amounts;

/** What is stored of a set's service: in all, for each site, and beside the existing sites. */
final class NetworkFields {
    private NetworkFields() {}

    /** Returns the distances of those who are served, their share, and the two parts of a total cost. */
    static Members service(Service service, Optional<Score> score, Provenance provenance) {
        return new Members()
                .put("unit", Amounts.unitOf(service.clients(), provenance))
                .putAll(distances(service.total()))
                .put("coveredShare", service.coveredShare())
                .put("notCovered", service.unserved().size())
                .putIfPresent("transportCost", score.flatMap(service::transportCost))
                .putIfPresent("openingCost", service.openingCosts().map(costs -> costs.sumOver(service.sites())));
    }

    /** Returns the service of an inverse question's target under today's weights, if it is a set. */
    static Members target(List<Detail> details, Optional<Score> score, Provenance provenance, AnswerContext context) {
        return new Members()
                .putIfPresent(
                        "service", Service.ofTarget(details, context).map(known -> service(known, score, provenance)));
    }

    private static Members distances(Load load) {
        return new Members().put("meanDistance", load.meanDistance()).put("longestDistance", load.longestDistance());
    }

    static List<Members> facilities(Service service) {
        return Arrays.stream(service.sites().indices())
                .mapToObj(site -> facility(service, site))
                .toList();
    }

    private static Members facility(Service service, int site) {
        Candidates candidates = service.sites().candidates();
        Load load = service.at(site);
        return new Members()
                .put("id", candidates.ids().get(site))
                .put("location", placeOf(site, candidates).map(Point::coordinates))
                .put("clients", load.clients())
                .put("weight", load.weight())
                .putAll(distances(load))
                .putIfPresent("capacity", service.capacities().map(limits -> limits.get(site)))
                .putIfPresent(
                        "openingCost",
                        service.openingCosts().map(costs -> costs.costs().get(site)))
                .putIf(
                        candidates.existing().size() > 0,
                        "existing",
                        candidates.existing().contains(site));
    }

    static Optional<Point> placeOf(int site, Candidates candidates) {
        return candidates.places().isEmpty()
                ? Optional.empty()
                : Optional.of(candidates.places().get(site));
    }

    /** Returns each candidate's margin by its id. One that is not known is left out. */
    static Members margins(Margins margins, Candidates candidates) {
        Members members = new Members();
        for (int site = 0; site < margins.margins().size(); site++) {
            Margins.Margin margin = margins.margins().get(site);
            members.putIf(
                    !(margin instanceof Margins.Unknown),
                    candidates.ids().get(site),
                    margin instanceof Margins.Found found ? found.amount() : Double.NaN);
        }
        return members;
    }

    /** Returns how the existing sites do, if that was sought. */
    static Members existing(AnswerContext context, Provenance provenance) {
        return new Members()
                .putIfPresent(
                        "existingNetwork",
                        context.existing()
                                .map(network -> new Members()
                                        .put("value", network.score().map(Score::value))
                                        .putIfPresent(
                                                "service",
                                                network.assignment()
                                                        .map(assignment -> service(
                                                                new Service(context.clients(), assignment),
                                                                network.score(),
                                                                provenance)))));
    }

    /** Returns the sites that close and open on the way from the existing ones, and which of them are moves. */
    static Members changes(SiteSet set, Clients clients) {
        SiteSet existing = set.candidates().existing();
        if (existing.size() == 0) {
            return new Members();
        }
        List<Members> moves = Relocation.of(existing, set, clients.isGeographic()).moves().stream()
                .map(move -> new Members().put("from", move.from()).put("to", move.to()))
                .toList();
        return new Members().put("changes", SiteFields.difference(existing, set).put("moves", moves));
    }
}
