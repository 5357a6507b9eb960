/** The minimax objective, its level master and the weighted 1-centre. */
module org.invloc.internal.minimax {
    requires org.invloc.api;
    requires org.invloc.internal.numerics;

    provides org.invloc.api.spi.MasterSolver with
            org.invloc.internal.minimax.LevelSolver,
            org.invloc.internal.minimax.HolderSolver;
    provides org.invloc.api.spi.Objective with
            org.invloc.internal.minimax.Minimax;
    provides org.invloc.api.spi.SubproblemSolver with
            org.invloc.internal.minimax.CentreSolver;
}
