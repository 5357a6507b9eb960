/** The least total weighted distance, and its subproblem solvers. */
module org.invloc.internal.minisum {
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.Objective with
            org.invloc.internal.minisum.Minisum;
    provides org.invloc.api.spi.SubproblemSolver with
            org.invloc.internal.minisum.NewtonSolver,
            org.invloc.internal.minisum.MedianSolver,
            org.invloc.internal.minisum.CentroidSolver,
            org.invloc.internal.minisum.SphereSolver;
}
