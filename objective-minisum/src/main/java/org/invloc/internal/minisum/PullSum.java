package org.invloc.internal.minisum;

import java.util.function.DoubleBinaryOperator;

/** Adds up the clients' terms at one place. */
final class PullSum {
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
    void addHere(int client, double weight) {
        if (weight > 0) {
            weightHere += weight;
            greatestStiffness = Double.POSITIVE_INFINITY;
            nearest = client;
        }
    }

    /** Adds a client elsewhere, with its weight, its distance and that distance's gradient. */
    void add(int client, double weight, double distance, double gradientX, double gradientY) {
        value += weight * distance;
        slopeX += weight * gradientX;
        slopeY += weight * gradientY;
        if (weight > greatestStiffness * distance) {
            greatestStiffness = weight / distance;
            nearest = client;
        }
    }

    /** Adds a client's curvature. A distance is straight along the unit offset u, and bends only across it. */
    void bend(double strength, double ux, double uy) {
        xx += strength * uy * uy;
        xy -= strength * ux * uy;
        yy += strength * ux * ux;
    }

    /** Adds the terms of other clients. */
    void addAll(PullSum other) {
        value += other.value;
        slopeX += other.slopeX;
        slopeY += other.slopeY;
        xx += other.xx;
        xy += other.xy;
        yy += other.yy;
        weightHere += other.weightHere;
        if (other.greatestStiffness > greatestStiffness) {
            greatestStiffness = other.greatestStiffness;
            nearest = other.nearest;
        }
    }

    /** Returns the probe, given the dual of the norm, which measures a pull. */
    Probe at(double x, double y, DoubleBinaryOperator dualNorm) {
        double share = weightHere == 0 ? 1 : Probe.unresisted(dualNorm.applyAsDouble(slopeX, slopeY), weightHere);
        return new Probe(
                x, y, value, share * slopeX, share * slopeY, new Probe.Curvature(xx, xy, yy), nearest, weightHere > 0);
    }
}
