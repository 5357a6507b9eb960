package org.invloc.study;

import org.invloc.api.Answer;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Status;
import org.invloc.document.AnswerContext;
import org.invloc.internal.study.questions.Findings;

/**
 * An answer, with what is needed to show or write it. Immutable and thread-safe.
 */
public final class Reply {
    private final Findings findings;
    private final AnswerContext context;

    Reply(Findings findings, AnswerContext context) {
        this.findings = findings;
        this.context = context;
    }

    /** Returns the answer, whose class is the question's. */
    public Answer answer() {
        return findings.answer();
    }

    /**
     * Returns how the question ended as a whole. Rejected weights are {@link Status#INFEASIBLE}. An answer of many parts
     * is a {@link Status#LIMIT} if any part is, and otherwise {@link Status#OPTIMAL}.
     */
    public Status status() {
        return findings.status();
    }

    /** Returns the clients, and the warnings about the options and inputs. */
    public AnswerContext context() {
        return context;
    }

    /**
     * Returns the context with today's best site, which a page draws. Where the answer lacks that site, this solves for
     * it, and does without it if the time limit comes first.
     */
    public AnswerContext solveContextForPage() {
        try {
            return status() == Status.LIMIT ? context : findings.addToday().apply(context);
        } catch (LimitReachedException e) {
            return context;
        }
    }
}
