package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.ResultWriter;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.cli.options.CommandOptions;
import org.invloc.internal.cli.options.FlagWording;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.terminal.ProgressLine;
import org.invloc.internal.cli.terminal.Terminal;
import org.invloc.internal.cli.text.AnswerText;
import org.invloc.study.Question;
import org.invloc.study.Reply;
import org.invloc.study.Study;

/**
 * Asks any question about files, and writes its answer to the terminal and to the files that were asked for.
 *
 * @param failures the plug-ins that could not be loaded
 */
record QuestionCommand(Options options, List<Warning> failures, Terminal terminal) {
    /** Opens the output files first, so that one that cannot be written fails before a long solve. */
    ExitCode run(Study study, Question question) throws IOException {
        try (OutputFiles outputs = new OutputFiles(options)) {
            outputs.open(this::title);
            Reply reply;
            AnswerContext context;
            try (ProgressLine progress = new ProgressLine(terminal)) {
                Options asked = options.only(option -> !option.isIn(Option.Section.WRITING, Option.Section.SETUP));
                reply = study.writing(outputs.formats())
                        .ask(question, asked, name -> input(name, terminal), progress::say);
                progress.say("Finding today's best site");
                context = (options.has(CommandOptions.REPORT) ? reply.solveContextForPage() : reply.context())
                        .plusWarnings(failures)
                        .withSettingNames(FlagWording::ofSetting);
            }
            outputs.write(reply.answer(), context);
            print(reply, context);
            return ExitCode.of(reply.status());
        }
    }

    static NamedInput input(String name, Terminal terminal) {
        return name.equals("-")
                ? NamedInput.of("standard input", terminal.in())
                : NamedInput.of(CommandOptions.path(name));
    }

    private String title() {
        return input(options.get(CommandOptions.FILE), terminal).shortName();
    }

    private void print(Reply reply, AnswerContext context) throws IOException {
        if (options.get(CommandOptions.JSON)) {
            ResultWriter.of(OutputFormat.JSON, context).write(reply.answer(), terminal.out());
        } else {
            terminal.printLines(AnswerText.lines(reply.answer(), context));
        }
        terminal.out().flush();
        terminal.warn(context.warnings());
        terminal.warn(reply.answer().warnings());
    }
}
