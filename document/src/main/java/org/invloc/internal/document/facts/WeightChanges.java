package org.invloc.internal.document.facts;

import org.invloc.api.Clients;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.words.CostMeasure;

/** The new weights of a solve, with what they cost. */
public final class WeightChanges extends WeightShifts {
    private final Clients priced;
    private final Result.Solved result;

    public WeightChanges(Clients clients, Result.Solved result) {
        super(clients, result.weights());
        this.result = result;
        priced = priced(clients, result.provenance());
    }

    /** Returns the clients with the prices that the solver used. */
    public static Clients priced(Clients clients, Provenance provenance) {
        return provenance.isRelative() ? clients.withRelativePrices() : clients;
    }

    public double cost() {
        return result.cost();
    }

    public double charge(int client) {
        return result.provenance().cost().charge(priced, client, newWeight(client));
    }

    public Table table(Room room, CostMeasure measure) {
        return table(
                "Largest changes",
                room,
                rows -> measure.isPrice() ? rows.amount("Cost", this::charge).minor() : rows);
    }
}
