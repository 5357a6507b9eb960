package org.invloc.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.MoveResult;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.SettingNames;
import org.invloc.api.TradeOff;
import org.invloc.api.Warning;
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
        return new Report(new PageContext(clients, "", List.of(), Optional.empty(), setting -> "`" + setting + "`"));
    }

    /** Returns a report that names the clients' source, usually their file. */
    public Report title(String title) {
        return new Report(new PageContext(
                context.clients(), title, context.warnings(), context.today(), context.settingWording()));
    }

    /** Returns a report that shows these warnings about the input, after the answer's own. */
    public Report warnings(List<Warning> inputWarnings) {
        return new Report(new PageContext(
                context.clients(),
                context.title(),
                List.copyOf(inputWarnings),
                context.today(),
                context.settingWording()));
    }

    /** Returns a report that shows the best site under today's weights, unless the answer has its own standing. */
    public Report today(Location bestToday) {
        return new Report(context.with(new PageContext.Today(bestToday, Optional.empty(), Double.NaN)));
    }

    /** Returns a report that shows the best site under today's weights, and what the target scores under them. */
    public Report today(Location bestToday, Score targetToday) {
        return new Report(context.with(PageContext.Today.comparing(bestToday, targetToday)));
    }

    /**
     * Returns a report that {@linkplain SettingNames#reword rewords} the settings which messages name.
     *
     * @since 1.1
     */
    public Report settingNames(UnaryOperator<String> wording) {
        return new Report(
                new PageContext(context.clients(), context.title(), context.warnings(), context.today(), wording));
    }

    /**
     * Writes the page of a result in UTF-8, and flushes the stream without closing it.
     *
     * @throws InvalidInputException if the result does not have one weight for each client
     * @throws IOException if the stream fails
     */
    public void write(Result result, OutputStream out) throws IOException {
        PageWriter.write(ResultPage.of(context, result), out);
    }

    /**
     * Writes the page of a cost map in UTF-8, and flushes the stream without closing it.
     *
     * @throws IOException if the stream fails
     */
    public void write(CostMap map, OutputStream out) throws IOException {
        PageWriter.write(CostMapPage.of(context, map), out);
    }

    /**
     * Writes the page of a trade-off in UTF-8, and flushes the stream without closing it.
     *
     * @throws IOException if the stream fails
     * @since 1.1
     */
    public void write(TradeOff curve, OutputStream out) throws IOException {
        PageWriter.write(TradeOffPage.of(context, curve), out);
    }

    /**
     * Writes the page of the clients' moves in UTF-8, and flushes the stream without closing it.
     *
     * @throws InvalidInputException if the result is for another number of clients
     * @throws IOException if the stream fails
     * @since 1.1
     */
    public void write(MoveResult result, OutputStream out) throws IOException {
        PageWriter.write(MovePage.of(context, result), out);
    }
}
