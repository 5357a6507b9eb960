package org.invloc.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The condition that Σ aᵢŵᵢ is at least, at most or exactly a constant, where ŵ are the new weights. */
public final class LinearRow implements Row {
    /** How the sum compares with the constant. */
    public enum Relation {
        /** The sum is no less than the constant. */
        AT_LEAST,
        /** The sum is the constant. */
        EQUAL_TO,
        /** The sum is no more than the constant. */
        AT_MOST
    }

    /** The rising indices of a group's clients, or null if the row was given by its coefficients. */
    private final int @Nullable [] members;

    private final int size;
    private final Relation relation;
    private final double constant;
    private final String name;
    private final @Nullable RowOrigin origin;

    /** A group's are made when first asked for. Threads that race make equal ones, and values are immutable. */
    private @Nullable Values coefficients;

    private LinearRow(Values coefficients, Relation relation, double constant) {
        this(coefficients, null, coefficients.size(), relation, constant, "", null);
    }

    private LinearRow(
            @Nullable Values coefficients,
            int @Nullable [] members,
            int size,
            Relation relation,
            double constant,
            String name,
            @Nullable RowOrigin origin) {
        if (!Double.isFinite(constant)) {
            throw new InvalidInputException("A row's constant is " + constant + ". Give a finite number.");
        }
        this.coefficients = coefficients;
        this.members = members;
        this.size = size;
        this.relation = relation;
        this.constant = constant;
        this.name = name;
        this.origin = origin;
    }

    /** Returns the row Σ aᵢŵᵢ ≥ constant. */
    public static LinearRow atLeast(Values coefficients, double constant) {
        return new LinearRow(coefficients, Relation.AT_LEAST, constant);
    }

    /** Returns the row Σ aᵢŵᵢ = constant. */
    public static LinearRow equalTo(Values coefficients, double constant) {
        return new LinearRow(coefficients, Relation.EQUAL_TO, constant);
    }

    /** Returns the row Σ aᵢŵᵢ ≤ constant. */
    public static LinearRow atMost(Values coefficients, double constant) {
        return new LinearRow(coefficients, Relation.AT_MOST, constant);
    }

    /**
     * Returns the row that the weights of a group of clients add up to a total. It takes room for its members only.
     *
     * @param size the number of all clients
     * @param members the indices of the group's clients, rising
     * @param total what their new weights must add up to
     */
    public static LinearRow groupTotal(int size, int[] members, double total) {
        int[] copy = members.clone();
        for (int k = 0; k < copy.length; k++) {
            if (copy[k] < (k == 0 ? 0 : copy[k - 1] + 1) || copy[k] >= size) {
                throw new InvalidInputException("A group has the client index " + copy[k]
                        + " out of place. Give rising indices from 0 to " + (size - 1) + ".");
            }
        }
        return new LinearRow(null, copy, size, Relation.EQUAL_TO, total, "", null);
    }

    /** Returns this row with a name for messages, worded as a condition: "the north keeps its demand". */
    public LinearRow named(String name) {
        return new LinearRow(coefficients, members, size, relation, constant, name, origin);
    }

    /** Returns this row with what it stands for. */
    public LinearRow withOrigin(RowOrigin origin) {
        return new LinearRow(coefficients, members, size, relation, constant, name, origin);
    }

    @Override
    public Optional<RowOrigin> origin() {
        return Optional.ofNullable(origin);
    }

    /** Returns a, one for each client. For a {@linkplain #isGroup() group} that takes room for all clients. */
    public Values coefficients() {
        Values dense = coefficients;
        if (dense == null) {
            double[] ones = new double[size];
            for (int member : members()) {
                ones[member] = 1;
            }
            dense = Values.owning(ones);
            coefficients = dense;
        }
        return dense;
    }

    /** Returns the number of clients that the row is made for. */
    public int size() {
        return size;
    }

    /** Tells whether this is a {@link #groupTotal}: an equation whose a is one for its members, and zero for others. */
    public boolean isGroup() {
        return members != null;
    }

    /** Returns a copy of the rising indices of a {@linkplain #isGroup() group}'s clients. Any other row has none. */
    public int[] members() {
        return members == null ? new int[0] : members.clone();
    }

    /** Returns how the sum compares with the constant. */
    public Relation relation() {
        return relation;
    }

    /** Returns the right-hand side. */
    public double constant() {
        return constant;
    }

    /** Returns the name, which is empty unless one was given. */
    public String name() {
        return name;
    }

    /** Divides the shortfall by Σ ŵᵢ·abs(aᵢ) + abs(constant). */
    @Override
    public double violation(Values weights) {
        double sum = 0;
        double magnitude = Math.abs(constant);
        if (members != null) {
            for (int member : members) {
                sum += weights.get(member);
                magnitude += Math.abs(weights.get(member));
            }
        } else {
            Values dense = coefficients();
            for (int i = 0; i < size; i++) {
                double term = dense.get(i) * weights.get(i);
                sum += term;
                magnitude += Math.abs(term);
            }
        }
        double shortfall = switch (relation) {
            case AT_LEAST -> constant - sum;
            case EQUAL_TO -> Math.abs(constant - sum);
            case AT_MOST -> sum - constant;
        };
        return magnitude == 0 ? 0 : Math.max(0, shortfall / magnitude);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        String sign = switch (relation) {
            case AT_LEAST -> " >= ";
            case EQUAL_TO -> " = ";
            case AT_MOST -> " <= ";
        };
        return (name.isEmpty() ? "" : name + ": ")
                + (members == null ? coefficients + " * weights" : "the sum of " + members.length + " weights")
                + sign
                + Numbers.brief(constant);
    }
}
