package org.invloc.internal.document.stored;

/** What an answer says to programs, in no format's syntax and at full precision. */
public interface AnswerData {
    /** Returns all but the {@link #lists}. */
    Members summary();

    /** Returns the members of JSON that the other formats have as rows. */
    default Members lists() {
        return new Members();
    }

    /** Returns the rows of a table. */
    DataTable table();

    /** Returns the data of its sites alone: those that were chosen, or the target. */
    AnswerData sites();

    /** Returns the rows of a map. */
    default DataTable features() {
        return table();
    }
}
