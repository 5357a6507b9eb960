/** The master that hands plain programs to ojAlgo, in pure Java. */
module org.invloc.internal.ojalgo {
    requires ojalgo;
    requires org.invloc.api;
    requires org.invloc.internal.milp;

    provides org.invloc.api.spi.MasterSolver with
            org.invloc.internal.ojalgo.OjAlgoSolver;
}
