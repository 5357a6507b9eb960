package org.invloc.api;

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

    private final Values coefficients;
    private final Relation relation;
    private final double constant;
    private final String name;

    private LinearRow(Values coefficients, Relation relation, double constant, String name) {
        if (!Double.isFinite(constant)) {
            throw new InvalidInputException("A row's constant is " + constant + ". Give a finite number.");
        }
        this.coefficients = coefficients;
        this.relation = relation;
        this.constant = constant;
        this.name = name;
    }

    /** Returns the row Σ aᵢŵᵢ ≥ constant. */
    public static LinearRow atLeast(Values coefficients, double constant) {
        return new LinearRow(coefficients, Relation.AT_LEAST, constant, "");
    }

    /** Returns the row Σ aᵢŵᵢ = constant. */
    public static LinearRow equalTo(Values coefficients, double constant) {
        return new LinearRow(coefficients, Relation.EQUAL_TO, constant, "");
    }

    /** Returns the row Σ aᵢŵᵢ ≤ constant. */
    public static LinearRow atMost(Values coefficients, double constant) {
        return new LinearRow(coefficients, Relation.AT_MOST, constant, "");
    }

    /** Returns this row with a name for messages, worded as a condition: "the north keeps its demand". */
    public LinearRow named(String name) {
        return new LinearRow(coefficients, relation, constant, name);
    }

    /** Returns a, one for each client. */
    public Values coefficients() {
        return coefficients;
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
        double size = Math.abs(constant);
        for (int i = 0; i < coefficients.size(); i++) {
            double term = coefficients.get(i) * weights.get(i);
            sum += term;
            size += Math.abs(term);
        }
        double shortfall = switch (relation) {
            case AT_LEAST -> constant - sum;
            case EQUAL_TO -> Math.abs(constant - sum);
            case AT_MOST -> sum - constant;
        };
        return size == 0 ? 0 : Math.max(0, shortfall / size);
    }
}
