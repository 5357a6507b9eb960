/** A slow, general subproblem solver for any convex objective of a point. */
@SuppressWarnings("requires-automatic") // Commons Math has no descriptor.
module org.invloc.internal.search {
    requires commons.math3;
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.SubproblemSolver with
            org.invloc.internal.search.SearchSolver;
}
