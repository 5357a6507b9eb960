/** Numerical routines that several providers share. Internal: no promise of stability. */
module org.invloc.internal.numerics {
    requires transitive org.invloc.api;

    exports org.invloc.internal.numerics;
    exports org.invloc.internal.numerics.rounding;
    exports org.invloc.internal.numerics.sphere;
    exports org.invloc.internal.numerics.squares;
}
