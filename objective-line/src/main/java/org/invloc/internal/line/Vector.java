package org.invloc.internal.line;

/** A vector in the plane. */
record Vector(double x, double y) {
    Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y);
    }

    Vector times(double factor) {
        return new Vector(factor * x, factor * y);
    }

    double dot(Vector other) {
        return x * other.x + y * other.y;
    }

    double cross(Vector other) {
        return x * other.y - y * other.x;
    }

    Vector unit() {
        return times(1 / Math.hypot(x, y));
    }
}
