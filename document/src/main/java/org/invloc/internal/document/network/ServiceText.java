package org.invloc.internal.document.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Provenance;
import org.invloc.api.Score;
import org.invloc.api.Values;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.Scores;
import org.invloc.internal.document.facts.Today;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;

/** The figures and sentences on a set's service, each beside those of another set if there is one. */
public final class ServiceText {
    private static final int MOST_NAMED = 5;

    private final Service service;
    private final Clients clients;
    private final String unit;
    private final Optional<Service> other;
    private final String otherName;
    private final String costSuffix;

    /** @param otherName follows a figure of the other set, as "today" does */
    public ServiceText(Service service, Provenance provenance, Optional<Service> other, String otherName) {
        this(service, provenance, other, otherName, "");
    }

    private ServiceText(
            Service service, Provenance provenance, Optional<Service> other, String otherName, String costSuffix) {
        this.costSuffix = costSuffix;
        this.service = service;
        this.other = other;
        this.otherName = otherName;
        clients = service.clients();
        unit = Amounts.distanceUnit(clients, provenance);
    }

    /** Describes a target under today's weights and opening costs, beside today's best set. */
    public static Optional<ServiceText> ofTarget(
            List<Detail> details, Optional<Today> today, Provenance provenance, AnswerContext context) {
        return Service.ofTarget(details, context).map(target -> {
            Optional<Service> best = today.map(Today::best)
                    .filter(known -> !known.site().equals(target.sites()))
                    .flatMap(known -> Service.in(known.details(), context.served()));
            return new ServiceText(target, provenance, best, "in today’s best set", " today");
        });
    }

    /** Returns the parts of a score, if it has any, and then the figures of the service. */
    public List<Figure> figures(Optional<Score> score) {
        return Stream.concat(score.stream().flatMap(known -> costs(known).stream()), figures().stream())
                .toList();
    }

    /** Returns the distances, the share covered unless all are, and the use of the capacities. */
    private List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        Load total = service.total();
        boolean coversAll = Stream.concat(Stream.of(service), other.stream())
                .allMatch(known -> known.unserved().isEmpty());
        if (!coversAll) {
            String count = Amounts.part(total.clients(), clients.size(), "client");
            figures.add(figure("Covered", Service::coveredShare, Amounts::share, count));
        }
        figures.add(figure(
                "Mean distance",
                known -> known.total().meanDistance(),
                this::distance,
                coversAll ? "" : "of those covered"));
        total.farthest()
                .ifPresent(client -> figures.add(figure(
                        "Longest distance",
                        known -> known.total().longestDistance(),
                        this::distance,
                        "for " + Names.client(clients, client))));
        service.capacities().flatMap(this::capacityUsed).ifPresent(figures::add);
        return figures;
    }

    /** Returns the two parts of a score that is money for transport and for sites. */
    private List<Figure> costs(Score score) {
        if (service.transportCost(score).isEmpty()) {
            return List.of();
        }
        OpeningCosts costs = service.openingCosts().orElseThrow();
        return List.of(
                figure(
                        "Transport cost" + costSuffix,
                        known -> known.transportCost(score).orElseThrow(),
                        Amounts::full,
                        "at a rate of " + Amounts.full(costs.rate())),
                figure(
                        "Opening costs" + costSuffix,
                        known -> costs.sumOver(known.sites()),
                        Amounts::full,
                        "for " + Amounts.count(service.sites().size(), "site")));
    }

    private Optional<Figure> capacityUsed(Values limits) {
        int[] sites = service.sites().indices();
        double room = Arrays.stream(sites).mapToDouble(limits::get).sum();
        int full = (int) Arrays.stream(sites)
                .filter(site -> service.at(site).weight() >= (1 - Scores.NEGLIGIBLE_SHARE) * limits.get(site))
                .count();
        return Optional.of(service.total().weight() / room)
                .filter(share -> share > 0)
                .map(share -> new Figure(
                        "Capacity used", Amounts.share(share), Amounts.part(full, sites.length, "site") + " full"));
    }

    private Figure figure(
            String label, ToDoubleFunction<Service> amount, DoubleFunction<String> spelling, String remark) {
        Function<Service, String> spelled =
                known -> Table.Cell.of(amount.applyAsDouble(known), spelling).text();
        Stream<String> beside = other.stream().map(known -> spelled.apply(known) + " " + otherName);
        return new Figure(
                label,
                spelled.apply(service),
                Stream.concat(Stream.of(remark), beside)
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("; ")));
    }

    private String distance(double distance) {
        return Amounts.distance(distance) + unit;
    }

    /** Names the clients that are not covered, heaviest first, and those that are split. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (!service.unserved().isEmpty()) {
            remarks.add("Not covered: " + named(service.unserved().stream()) + ".");
        }
        Assignment assignment = service.assignment();
        if (assignment.hasSplits()) {
            Stream<Integer> split = IntStream.range(0, clients.size())
                    .filter(client -> assignment.parts(client).size() > 1)
                    .boxed();
            remarks.add("Served from more than one site: " + named(split) + ".");
        }
        return remarks;
    }

    private String named(Stream<Integer> some) {
        return Names.joined(
                some.sorted(Comparator.comparingDouble(client -> -clients.weight(client)))
                        .map(clients::id)
                        .toList(),
                MOST_NAMED);
    }
}
