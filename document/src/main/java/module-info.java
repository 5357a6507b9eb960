/** What an answer says, for the terminal, the page and the writers of files. */
@SuppressWarnings("module") // It names modules that are built after it.
module org.invloc.document {
    requires transitive org.invloc.api;

    exports org.invloc.document;
    exports org.invloc.internal.document to
            org.invloc.formats,
            org.invloc.report;
    exports org.invloc.internal.document.content to
            org.invloc.formats,
            org.invloc.report;
    exports org.invloc.internal.document.data to
            org.invloc.formats;
    exports org.invloc.internal.document.stored to
            org.invloc.formats;
    exports org.invloc.internal.document.words to
            org.invloc.report;
}
