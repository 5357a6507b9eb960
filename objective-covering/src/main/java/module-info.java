/** The covering objective: the most weight within a radius. */
module org.invloc.internal.covering {
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.Objective with
            org.invloc.internal.covering.Covering;
    provides org.invloc.api.spi.SubproblemSolver with
            org.invloc.internal.covering.CoveringSolver;
}
