package org.invloc.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.document.AnswerContext;
import org.invloc.internal.report.html.AnswerHtml;

/**
 * Writes an answer as one HTML page that works offline. Immutable and thread-safe.
 *
 * <pre>{@code
 * Report.of(clients).title("stores.csv").write(result, out);
 * }</pre>
 *
 * <p>A page stays under 5 MB whatever its input, and says what it left out. Ids, titles and messages are shown as text,
 * never read as markup. The same input gives the same bytes.
 */
public final class Report {
    private final AnswerContext context;
    private final String title;

    private Report(AnswerContext context, String title) {
        this.context = context;
        this.title = title;
    }

    /** Starts a report on the clients that were solved, with their weights before any change. */
    public static Report of(Clients clients) {
        return of(AnswerContext.of(clients));
    }

    /** Starts a report that knows more than the clients, such as warnings about the input. */
    public static Report of(AnswerContext context) {
        return new Report(context, "");
    }

    /** Returns a report that names the clients' source, usually their file. */
    public Report title(String title) {
        return new Report(context, title);
    }

    /**
     * Writes the page in UTF-8, and flushes the stream without closing it.
     *
     * @throws org.invloc.api.InvalidInputException if the answer is for another number of clients
     * @throws IOException if the stream fails
     */
    public void write(Answer answer, OutputStream out) throws IOException {
        out.write(new AnswerHtml(context, title).page(answer).getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
