/** The built-in distances: Lp norms, squared Euclidean and great circle. */
module org.invloc.internal.distances {
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.Distance with
            org.invloc.internal.distances.LpDistance,
            org.invloc.internal.distances.SquaredDistance,
            org.invloc.internal.distances.GreatCircleDistance;
}
