package org.invloc.internal.minimax.centre;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;

/** Some of the clients with their weights, numbered from zero as its members. */
final class WeightedSubset {
    private static final int CLIENTS_BETWEEN_CHECKS = 1 << 16;

    private final Problem problem;
    private final Values weights;
    private final int[] clients;

    WeightedSubset(Problem problem, Values weights, int[] clients) {
        this.problem = problem;
        this.weights = weights;
        this.clients = clients;
    }

    WeightedSubset with(int client) {
        int[] more = Arrays.copyOf(clients, clients.length + 1);
        more[clients.length] = client;
        return new WeightedSubset(problem, weights, more);
    }

    Deadline deadline() {
        return problem.deadline();
    }

    int size() {
        return clients.length;
    }

    Point point(int member) {
        return problem.clients().point(clients[member]);
    }

    double weight(int member) {
        return weights.get(clients[member]);
    }

    /** Returns the member's weighted distance from a site. */
    double height(int member, Point site) {
        return weight(member) * problem.distances().value(clients[member], site);
    }

    double score(Point site) {
        double score = 0;
        for (int member = 0; member < clients.length; member++) {
            score = Math.max(score, height(member, site));
        }
        return score;
    }

    /** Returns the client with the largest weighted distance. */
    int worstServed(Point site) {
        int worst = 0;
        double score = 0;
        for (int member = 0; member < clients.length; member++) {
            double height = height(member, site);
            if (height > score) {
                score = height;
                worst = member;
            }
        }
        return clients[worst];
    }

    /** Returns the clients whose weighted distance exceeds a score. */
    int[] beyond(Point site, double score) {
        IntStream.Builder beyond = IntStream.builder();
        for (int member = 0; member < clients.length; member++) {
            if (member % CLIENTS_BETWEEN_CHECKS == 0) {
                deadline().check();
            }
            if (height(member, site) > score) {
                beyond.add(clients[member]);
            }
        }
        return beyond.build().toArray();
    }
}
