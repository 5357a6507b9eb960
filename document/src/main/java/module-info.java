/** What an answer says, for the terminal, the page and the writers of files. */
module org.invloc.document {
    requires transitive org.invloc.api;

    exports org.invloc.document;
}
