/** Several facilities on candidate sites: the p-median and the maximal cover. */
module org.invloc.internal.sites {
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.Objective with
            org.invloc.internal.sites.PMedian,
            org.invloc.internal.sites.MaxCover;
    provides org.invloc.api.spi.SubproblemSolver with
            org.invloc.internal.sites.SiteSetSolver;
}
