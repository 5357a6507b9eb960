package org.invloc.internal.study.questions;

import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.invloc.api.Answer;
import org.invloc.api.Status;
import org.invloc.document.AnswerContext;
import org.invloc.document.Appraisal;
import org.invloc.internal.study.inputs.LoadedProblem;

/**
 * An answer, and how its question ended.
 *
 * @param addKnown adds what was found beside the answer
 * @param addToday solves for today's best site, if the answer does not know it
 */
public record Findings(
        Answer answer, Status status, UnaryOperator<AnswerContext> addKnown, UnaryOperator<AnswerContext> addToday) {
    Findings(Answer answer, Status status, UnaryOperator<AnswerContext> addToday) {
        this(answer, status, UnaryOperator.identity(), addToday);
    }

    Findings(Answer answer, Status status) {
        this(answer, status, UnaryOperator.identity());
    }

    /** Adds how any existing sites do. */
    Findings withExistingOf(LoadedProblem problem) {
        return adding(new Appraiser(problem, answer.provenance()).ofExisting(), AnswerContext::withExisting);
    }

    /** Adds the service of a target that is a set. */
    Findings withTargetOf(LoadedProblem problem) {
        return adding(new Appraiser(problem, answer.provenance()).ofTarget(), AnswerContext::withTarget);
    }

    private Findings adding(Optional<Appraisal> found, BiFunction<AnswerContext, Appraisal, AnswerContext> with) {
        return found.map(set -> new Findings(answer, status, context -> with.apply(context, set), addToday))
                .orElse(this);
    }

    /** Returns the status of an answer of many parts, which is complete even if some are infeasible. */
    static Status ofAll(Stream<Status> parts) {
        return parts.anyMatch(Status.LIMIT::equals) ? Status.LIMIT : Status.OPTIMAL;
    }
}
