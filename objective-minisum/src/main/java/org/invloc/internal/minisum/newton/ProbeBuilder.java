package org.invloc.internal.minisum.newton;

import java.util.function.DoubleBinaryOperator;

/** Adds up the clients' terms at one place. */
public final class ProbeBuilder {
    private double value;
    private double slopeX;
    private double slopeY;
    private double xx;
    private double xy;
    private double yy;
    private double weightHere;
    private double greatestStiffness;
    private int nearest = -1;

    /** Adds a client at the place itself, where its distance has no gradient. */
    public void addHere(int client, double weight) {
        if (weight > 0) {
            weightHere += weight;
            greatestStiffness = Double.POSITIVE_INFINITY;
            nearest = client;
        }
    }

    /** Adds a client elsewhere, with its weight, its distance and that distance's gradient. */
    public void add(int client, double weight, double distance, double gradientX, double gradientY) {
        value += weight * distance;
        slopeX += weight * gradientX;
        slopeY += weight * gradientY;
        if (weight > greatestStiffness * distance) {
            greatestStiffness = weight / distance;
            nearest = client;
        }
    }

    /** Adds a client's curvature. A distance is straight along the unit offset u, and bends only across it. */
    public void bend(double strength, double ux, double uy) {
        xx += strength * uy * uy;
        xy -= strength * ux * uy;
        yy += strength * ux * ux;
    }

    /** Adds the terms of other clients. */
    public void addAll(ProbeBuilder other) {
        addSums(other.value, other.slopeX, other.slopeY, other.xx, other.xy, other.yy);
        weightHere += other.weightHere;
        noteStiffness(other.nearest, other.greatestStiffness);
    }

    /** Adds a value, a gradient and a Hessian that the caller has summed. */
    void addSums(double value, double slopeX, double slopeY, double xx, double xy, double yy) {
        this.value += value;
        this.slopeX += slopeX;
        this.slopeY += slopeY;
        this.xx += xx;
        this.xy += xy;
        this.yy += yy;
    }

    /** Keeps the client with the greatest stiffness, which is its weight over its distance. */
    void noteStiffness(int client, double stiffness) {
        if (stiffness > greatestStiffness) {
            greatestStiffness = stiffness;
            nearest = client;
        }
    }

    /** Returns the greatest stiffness so far, but less than that of a client at the place itself. */
    double finiteStiffness() {
        return Math.min(greatestStiffness, Double.MAX_VALUE);
    }

    /** Returns the probe, given the dual of the norm, which measures a pull. */
    public Probe at(double x, double y, DoubleBinaryOperator dualNorm) {
        return at(x, y, dualNorm, 0);
    }

    /** Does the same for Euclidean distances, under which a client at the place itself is a round cone. */
    Probe withRoundConeAt(double x, double y, DoubleBinaryOperator dualNorm) {
        return at(x, y, dualNorm, weightHere);
    }

    private Probe at(double x, double y, DoubleBinaryOperator dualNorm, double kink) {
        double share = weightHere == 0 ? 1 : Probe.unresisted(dualNorm.applyAsDouble(slopeX, slopeY), weightHere);
        return new Probe(
                x, y, value, share * slopeX, share * slopeY, kink, new Curvature(xx, xy, yy), nearest, weightHere > 0);
    }
}
