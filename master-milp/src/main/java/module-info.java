/** The one translation of rows and costs into plain linear and mixed-integer programs. */
module org.invloc.internal.milp {
    requires transitive org.invloc.api;
    requires org.invloc.internal.numerics;

    exports org.invloc.internal.milp;
}
