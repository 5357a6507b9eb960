package org.invloc.formats;

import org.invloc.api.Clients;
import org.invloc.api.Result;

/** What a result does to one client. All three numbers are NaN if the result has no weights. */
record WeightChange(double newWeight, double difference, double cost) {
    static WeightChange of(Result result, Clients clients, int client) {
        if (!(result instanceof Result.Solved solved)) {
            return new WeightChange(Double.NaN, Double.NaN, Double.NaN);
        }
        double weight = solved.weights().get(client);
        return new WeightChange(
                weight,
                weight - clients.weight(client),
                result.provenance().cost().charge(clients, client, weight));
    }
}
