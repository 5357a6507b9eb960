package org.invloc.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.MoveResult;
import org.invloc.api.Result;
import org.invloc.api.TradeOff;
import org.invloc.document.AnswerContext;
import org.invloc.internal.report.content.PageContext;
import org.invloc.internal.report.html.PageWriter;
import org.invloc.internal.report.pages.CostMapPage;
import org.invloc.internal.report.pages.MovePage;
import org.invloc.internal.report.pages.ResultPage;
import org.invloc.internal.report.pages.TradeOffPage;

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
    private final PageContext context;

    private Report(PageContext context) {
        this.context = context;
    }

    /** Starts a report on the clients that were solved, with their weights before any change. */
    public static Report of(Clients clients) {
        return of(AnswerContext.of(clients));
    }

    /** Starts a report that knows more than the clients, such as warnings about the input. */
    public static Report of(AnswerContext context) {
        Optional<PageContext.Today> today = context.bestToday()
                .map(best -> context.targetToday()
                        .map(target -> PageContext.Today.comparing(best, target))
                        .orElse(new PageContext.Today(best, Optional.empty(), Double.NaN)));
        return new Report(new PageContext(context.clients(), "", context.warnings(), today, context::worded));
    }

    /** Returns a report that names the clients' source, usually their file. */
    public Report title(String title) {
        return new Report(new PageContext(
                context.clients(), title, context.warnings(), context.today(), context.settingWording()));
    }

    /** Writes the page in UTF-8, and flushes the stream without closing it. */
    public void write(Answer answer, OutputStream out) throws IOException {
        if (answer instanceof Result result) {
            PageWriter.write(ResultPage.of(context, result), out);
        } else if (answer instanceof CostMap map) {
            PageWriter.write(CostMapPage.of(context, map), out);
        } else if (answer instanceof TradeOff curve) {
            PageWriter.write(TradeOffPage.of(context, curve), out);
        } else {
            PageWriter.write(MovePage.of(context, (MoveResult) answer), out);
        }
    }
}
