package org.invloc.internal.sites.cover.simplex;

import org.invloc.api.program.SparseRow;

/**
 * A row of a {@link BoxedProgram}.
 *
 * @param name by which it is known again in another program, where it may have another number and fewer entries
 */
public record NamedRow(long name, Purpose purpose, SparseRow entries) {
    /** What a row is for. */
    public enum Purpose {
        /** It asks for at least one of its columns. */
        COVER,
        /** It is some other condition. */
        RULE,
        /** It can be found again, and so is kept only while it binds. */
        CUT
    }

    /** Returns a row that needs no name. */
    public static NamedRow of(Purpose purpose, SparseRow entries) {
        return new NamedRow(0, purpose, entries);
    }

    NamedRow with(SparseRow otherEntries) {
        return new NamedRow(name, purpose, otherEntries);
    }
}
