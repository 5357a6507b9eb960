package org.invloc.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.Warning;
import org.invloc.internal.report.CostMapPage;
import org.invloc.internal.report.Html;
import org.invloc.internal.report.ResultPage;
import org.invloc.internal.report.Subject;

/**
 * Writes a result or a cost map as one HTML page that works offline. Immutable and thread-safe.
 *
 * <pre>{@code
 * Report.of(clients).title("stores.csv").write(result, out);
 * }</pre>
 *
 * <p>A page stays under 5 MB whatever its input, and says what it left out. Ids, titles and messages are shown as text,
 * never read as markup. The same input gives the same bytes.
 */
public final class Report {
    private final Subject subject;

    private Report(Subject subject) {
        this.subject = subject;
    }

    /** Starts a report on the clients that were solved, with their weights before any change. */
    public static Report of(Clients clients) {
        return new Report(new Subject(clients, "", List.of(), Optional.empty()));
    }

    /** Returns a report that names the clients' source, usually their file. */
    public Report title(String title) {
        return new Report(new Subject(subject.clients(), title, subject.warnings(), subject.today()));
    }

    /** Returns a report that shows these warnings about the input, after the answer's own. */
    public Report warnings(List<Warning> inputWarnings) {
        return new Report(new Subject(subject.clients(), subject.title(), List.copyOf(inputWarnings), subject.today()));
    }

    /** Returns a report that shows the best site under today's weights. */
    public Report today(Location bestToday) {
        return with(new Subject.Today(bestToday, Optional.empty()));
    }

    /** Returns a report that shows the best site under today's weights, and what the target scores under them. */
    public Report today(Location bestToday, Score targetToday) {
        return with(new Subject.Today(bestToday, Optional.of(targetToday)));
    }

    private Report with(Subject.Today today) {
        return new Report(new Subject(subject.clients(), subject.title(), subject.warnings(), Optional.of(today)));
    }

    /**
     * Writes the page of a result in UTF-8, and flushes the stream without closing it.
     *
     * @throws InvalidInputException if the result does not have one weight for each client
     * @throws IOException if the stream fails
     */
    public void write(Result result, OutputStream out) throws IOException {
        Html.write(ResultPage.of(subject, result), out);
    }

    /**
     * Writes the page of a cost map in UTF-8, and flushes the stream without closing it.
     *
     * @throws IOException if the stream fails
     */
    public void write(CostMap map, OutputStream out) throws IOException {
        Html.write(CostMapPage.of(subject, map), out);
    }
}
