/** One dependency that brings every part of Invloc that is pure Java. */
module org.invloc.starter {
    requires transitive org.invloc.core;
    requires transitive org.invloc.formats;
    requires transitive org.invloc.report;
}
