package org.invloc.study;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Options;
import org.invloc.api.ProviderException;
import org.invloc.core.Catalog;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.study.inputs.InputReader;
import org.invloc.internal.study.inputs.StudyRun;
import org.invloc.internal.study.questions.Findings;

/**
 * Answers any {@link Question} from the options of the command line. It finds its providers once, and opens only the
 * inputs that it is handed. Immutable and thread-safe.
 *
 * <pre>{@code
 * Question solve = Question.SOLVE;
 * Options options = Options.NONE.withText(solve.option("file"), "stores").withText(solve.option("target"), "3,5");
 * Reply reply = Study.of(loader).ask(solve, options, name -> NamedInput.of(name, uploads.get(name)));
 * }</pre>
 */
public final class Study {
    private final ClassLoader loader;
    private final Catalog catalog;
    private final List<OutputFormat> outputs;

    private Study(ClassLoader loader, Catalog catalog, List<OutputFormat> outputs) {
        this.loader = loader;
        this.catalog = catalog;
        this.outputs = outputs;
    }

    /**
     * Finds the providers and file formats with a class loader.
     *
     * @throws InvalidInputException if two providers of one kind have the same id
     */
    public static Study of(ClassLoader loader) {
        return new Study(loader, Catalog.discover(loader), List.of());
    }

    /**
     * Returns a study whose answers are to be written in these formats. For a table it keeps the inputs' other columns, and it
     * refuses more clients than a format holds before it solves.
     */
    public Study writing(List<OutputFormat> formats) {
        return new Study(loader, catalog, List.copyOf(formats));
    }

    /** Returns the providers that it chooses from. */
    public Catalog catalog() {
        return catalog;
    }

    /**
     * Answers a question. Interrupting the calling thread stops the work.
     *
     * @param inputs gives the input that the value of an option {@linkplain org.invloc.api.Option#namesFile names}
     * @throws InvalidInputException for options or data that cannot work, and for an option of another question
     * @throws LimitReachedException at a limit before which there is nothing to tell
     * @throws ProviderException if a provider fails or gives a wrong answer
     */
    public Reply ask(Question question, Options options, Function<String, NamedInput> inputs) {
        return ask(question, options, inputs, line -> {});
    }

    /**
     * Answers a question, and says how the work stands.
     *
     * @param progress hears words for people, from any thread
     */
    public Reply ask(
            Question question, Options options, Function<String, NamedInput> inputs, Consumer<String> progress) {
        options.given().forEach(option -> question.option(option.key()));
        InputReader reader = new InputReader(options, question::takes, inputs, loader, outputs, progress);
        StudyRun run = new StudyRun(options, question::takes, catalog, reader, progress);
        Findings findings = question.procedure().answer(run);
        return new Reply(findings, findings.addKnown().apply(run.context()));
    }
}
