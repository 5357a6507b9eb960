package org.invloc.internal.server.api;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.SolverOptions;
import org.invloc.document.AnswerContext;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.ResultWriter;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.server.http.Gate;
import org.invloc.internal.server.http.Route;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.study.Question;
import org.invloc.study.Reply;
import org.invloc.study.Study;

/**
 * A route for each question. It answers with the result's JSON, or with lines of progress and a kept answer.
 *
 * @param finish adds the front end's own warnings and wording to an answer's context
 */
public record Questions(
        Study study, Uploads uploads, Solves solves, KeptAnswers answers, UnaryOperator<AnswerContext> finish) {
    /** The time limit of a request that gives none. */
    static final double DEFAULT_SECONDS = 600;

    public List<Route> routes() {
        return Stream.of(Question.values())
                .map(question -> Route.of("POST", "/api/" + question.id(), exchange -> answer(question, exchange)))
                .toList();
    }

    private void answer(Question question, Exchange exchange) throws IOException {
        Options options = RequestOptions.read(exchange, question);
        options.given().stream()
                .filter(Option::namesFile)
                .forEach(option -> options.valuesOf(option).forEach(id -> id.blamedFor(() -> uploads.get(id.text()))));
        if (exchange.wantsLines()) {
            String id = Gate.secret();
            // A kept answer may be saved as a table, which has the inputs' other columns.
            Study forTables = study.writing(List.of(OutputFormat.CSV));
            Reply reply = solves.runTelling(id, exchange, progress -> ask(forTables, question, options, progress));
            String title = uploads.get(options.get(StudyOptions.FILE)).name();
            answers.add(id, KeptAnswer.of(question, options, title, reply, finish));
            exchange.sendLine(new Members().put("answer", id));
        } else {
            Reply reply = solves.run(exchange, progress -> ask(study, question, options, progress));
            ResultWriter writer = ResultWriter.of(OutputFormat.JSON, finish.apply(reply.context()));
            exchange.send(Exchange.JSON, out -> writer.write(reply.answer(), out));
        }
    }

    private Reply ask(Study asked, Question question, Options options, Consumer<String> progress) {
        Options limited = options.over(Options.NONE.with(SolverOptions.TIME_LIMIT, DEFAULT_SECONDS));
        return asked.ask(question, limited, uploads::get, progress);
    }
}
