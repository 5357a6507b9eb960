/** The line objective: the least weighted distance to a straight line. */
module org.invloc.internal.line {
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.Objective with
            org.invloc.internal.line.MedianLine;
    provides org.invloc.api.spi.SubproblemSolver with
            org.invloc.internal.line.MedianLineSolver;
}
