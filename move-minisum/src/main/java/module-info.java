/** The cheapest moves of clients that make a target the minisum optimum. */
@SuppressWarnings("requires-automatic") // Commons Math has no descriptor.
module org.invloc.internal.move {
    requires commons.math3;
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.MoveSolver with
            org.invloc.internal.move.CentroidMover,
            org.invloc.internal.move.SideMover,
            org.invloc.internal.move.PullMover;
}
