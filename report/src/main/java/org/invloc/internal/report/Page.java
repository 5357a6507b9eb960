package org.invloc.internal.report;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Status;

/**
 * Everything that the template shows. Every string is plain text, which the template escapes.
 *
 * @param title the name of the clients' file, or empty
 * @param answer the first lines
 * @param facts the key figures
 * @param warnings the warnings' messages
 * @param drawing what the scripts draw
 * @param table the table beside the map
 * @param settings how the answer was computed
 */
public record Page(
        String title,
        Answer answer,
        List<Fact> facts,
        List<String> warnings,
        Drawing drawing,
        Optional<Table> table,
        String settings) {

    /**
     * The answer in words.
     *
     * @param status how far it can be trusted
     * @param sentence the answer
     * @param explanation why, or empty
     */
    public record Answer(Status status, String sentence, String explanation) {}

    /**
     * A key figure.
     *
     * @param label what it is
     * @param value the figure
     * @param remark its context, or empty
     */
    public record Fact(String label, String value, String remark) {}
}
