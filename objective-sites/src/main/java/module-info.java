/** Several facilities on candidate sites: medians, centres and covers. */
module org.invloc.internal.sites {
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.Objective with
            org.invloc.internal.sites.PMedian,
            org.invloc.internal.sites.MaxCover,
            org.invloc.internal.sites.centres.PCentre,
            org.invloc.internal.sites.centres.SetCover;
    provides org.invloc.api.spi.SubproblemSolver with
            org.invloc.internal.sites.SiteSetSolver,
            org.invloc.internal.sites.centres.CoverSolver;
}
