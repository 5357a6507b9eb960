/** The circle objective: the least weighted distance to the rim of a circle. */
module org.invloc.internal.circle {
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.Objective with
            org.invloc.internal.circle.MedianCircle;
    provides org.invloc.api.spi.SubproblemSolver with
            org.invloc.internal.circle.MedianCircleSolver;
}
