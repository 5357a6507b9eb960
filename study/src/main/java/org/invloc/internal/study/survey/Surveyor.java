package org.invloc.internal.study.survey;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Options;
import org.invloc.document.AnswerContext;
import org.invloc.formats.ClientFile;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.study.inputs.InputReader;
import org.invloc.study.Question;

/**
 * Reads the inputs of a study without asking anything of them.
 *
 * @param loader finds the file formats
 */
public record Surveyor(ClassLoader loader) {
    /** Reads the clients as {@link Question#SOLVE} would for one facility, and tells how. Bad data throws nothing. */
    public Survey clients(Options options, Function<String, NamedInput> inputs) {
        return survey(options, inputs, false);
    }

    /** Surveys the clients, which then need no places, together with their candidate sites. */
    public Survey network(Options options, Function<String, NamedInput> inputs) {
        return survey(options, inputs, true);
    }

    private Survey survey(Options options, Function<String, NamedInput> inputs, boolean isNetwork) {
        InputReader reader =
                new InputReader(options, Question.SOLVE.options()::contains, inputs, loader, List.of(), line -> {});
        Optional<AnswerContext> context = Optional.empty();
        Optional<String> refusal = Optional.empty();
        try {
            ClientFile file = reader.clients(isNetwork);
            context = Optional.of(reader.contextOf(file, file.clients()));
            if (isNetwork) {
                context = Optional.of(reader.contextOf(file, file.clients().with(reader.candidates(file.clients()))));
            }
        } catch (InvalidInputException refused) {
            refusal = Optional.ofNullable(refused.getMessage());
        }
        return new Survey(reader.outline(), reader.siteOutlines(), context, refusal);
    }
}
