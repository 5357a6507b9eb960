package org.invloc.internal.server.api;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.invloc.api.Answer;
import org.invloc.api.Options;
import org.invloc.document.AnswerContext;
import org.invloc.study.Question;
import org.invloc.study.Reply;

/**
 * A question with its answer, ready to be written in any form.
 *
 * @param options as the caller gave them
 * @param title the name of the clients' file
 * @param pageContext may solve for today's best site, once
 */
public record KeptAnswer(
        Question question,
        Options options,
        String title,
        Answer answer,
        AnswerContext context,
        Supplier<AnswerContext> pageContext) {
    static KeptAnswer of(
            Question question, Options options, String title, Reply reply, UnaryOperator<AnswerContext> finish) {
        return new KeptAnswer(
                question,
                options,
                title,
                reply.answer(),
                finish.apply(reply.context()),
                Suppliers.memoize(() -> finish.apply(reply.solveContextForPage())));
    }
}
