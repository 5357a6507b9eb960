/** Answers a question from its options and named inputs, with no terminal, path or socket. */
module org.invloc.study {
    requires transitive org.invloc.core;
    requires transitive org.invloc.document;
    requires transitive org.invloc.formats;

    exports org.invloc.study;
}
