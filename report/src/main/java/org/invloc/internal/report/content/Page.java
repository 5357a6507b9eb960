package org.invloc.internal.report.content;

import java.util.List;
import org.invloc.api.Status;

/**
 * Everything that the template shows. Every string is plain text, which the template escapes.
 *
 * @param headline the first lines
 * @param figures the key figures
 * @param drawing what the scripts draw
 * @param tables the tables, of which the first stands beside the main picture
 * @param frame what surrounds an answer of any kind
 */
public record Page(Headline headline, List<Figure> figures, Drawing drawing, List<PageTable> tables, Frame frame) {
    /**
     * The answer in words.
     *
     * @param status how far it can be trusted
     * @param sentence the answer
     * @param explanation why, or empty
     */
    public record Headline(Status status, String sentence, String explanation) {}

    /**
     * A key figure.
     *
     * @param label what it is
     * @param value the figure
     * @param remark its context, or empty
     */
    public record Figure(String label, String value, String remark) {}

    /**
     * What surrounds an answer.
     *
     * @param title the name of the clients' file, or empty
     * @param warnings the warnings' messages
     * @param settings how the answer was computed
     */
    public record Frame(String title, List<String> warnings, String settings) {}
}
