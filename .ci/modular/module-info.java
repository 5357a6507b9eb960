/** A user's module, which names no provider. */
module planner {
    requires org.invloc.core;
    requires org.invloc.formats;
    requires org.invloc.report;
}
