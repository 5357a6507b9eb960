/** One self-contained HTML page for an answer. */
@SuppressWarnings("requires-automatic") // jte has no descriptor.
module org.invloc.report {
    requires transitive org.invloc.document;
    requires com.fasterxml.jackson.core;
    requires gg.jte.runtime;
    requires static java.compiler; // The compiled templates are marked as generated.

    exports org.invloc.report;
    exports org.invloc.internal.report.templates to
            gg.jte.runtime;
}
