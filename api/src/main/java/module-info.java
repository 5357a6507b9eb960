/** The model and the provider interfaces. */
@SuppressWarnings("module") // It names modules that are built after it.
module org.invloc.api {
    requires static transitive org.jspecify;

    exports org.invloc.api;
    exports org.invloc.api.network;
    exports org.invloc.api.program;
    exports org.invloc.api.spi;
    exports org.invloc.internal.api to
            org.invloc.core,
            org.invloc.document,
            org.invloc.formats,
            org.invloc.internal.minimax,
            org.invloc.study;
    exports org.invloc.internal.api.passes to
            org.invloc.internal.distances,
            org.invloc.internal.dual,
            org.invloc.internal.minisum,
            org.invloc.internal.move,
            org.invloc.internal.numerics,
            org.invloc.internal.sites;
    exports org.invloc.internal.api.plane to
            org.invloc.core,
            org.invloc.internal.covering,
            org.invloc.internal.line,
            org.invloc.internal.minisum,
            org.invloc.internal.move,
            org.invloc.internal.numerics;
    exports org.invloc.internal.api.proof to
            org.invloc.core,
            org.invloc.internal.circle,
            org.invloc.internal.dual,
            org.invloc.internal.milp,
            org.invloc.internal.minimax,
            org.invloc.internal.minisum;
    exports org.invloc.internal.api.rows to
            org.invloc.internal.circle;
}
