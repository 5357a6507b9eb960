/** The long-step dual simplex for few rows and many clients. */
module org.invloc.internal.dual {
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.MasterSolver with
            org.invloc.internal.dual.DualSolver;
}
