package org.invloc.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Options;
import org.invloc.api.Status;
import org.invloc.formats.source.NamedInput;
import org.invloc.study.Question;
import org.invloc.study.Study;

/**
 * Times every question about one site once, in this JVM and through the command line, to show which are slow. The
 * clients are fresh on every run, unless {@code SURVEY_SEED} repeats the seed in an earlier run's heading.
 */
final class Survey {
    private static final int LIMIT_SECONDS = 5;
    private static final List<String> COSTS = List.of(
            "", " --cost quadratic --relative", " --cost chebyshev --relative", " --cost hamming --max-increase 100%");
    private static final List<String> TOTALS = List.of("", " --keep-total", " --keep-total-by region");

    private final Study study = Study.of(Survey.class.getClassLoader());
    private final Scale scale;
    private final ResultTables report;

    Survey(Scale scale, ResultTables report) {
        this.scale = scale;
        this.report = report;
    }

    void run() {
        long seed = Optional.ofNullable(System.getenv("SURVEY_SEED"))
                .map(Long::parseLong)
                .orElseGet(() -> new Random().nextLong(1_000_000));
        List<String> heading = List.of("Question, on seed " + seed, "Clients", "Status", "Java", "Command line");
        for (SurveyPlaces places : SurveyPlaces.values()) {
            for (int size : List.of(scale.large() / 1000, scale.large() / 10)) {
                String file = Scratch.table(places.lines(size, seed));
                for (String question : questions(places)) {
                    String[] words = words(question, file);
                    long start = System.nanoTime();
                    Status status = ask(words);
                    String java = ResultTables.time((System.nanoTime() - start) / 1e9);
                    String command = status == Status.LIMIT
                            ? "not run"
                            : ResultTables.time(TimedCommand.invloc(words).secondsToAnyAnswer());
                    report.add(
                            heading,
                            List.of("`" + question + "`", ResultTables.clients(size), status.id(), java, command));
                }
            }
        }
    }

    /** Returns command lines without their file. */
    static List<String> questions(SurveyPlaces places) {
        List<String> questions = new ArrayList<>();
        addQuestions(questions, "minisum", places.target());
        addQuestions(questions, "minimax", places.target());
        questions.add("risk --drift 20% " + places.target());
        questions.add("risk --within 10% " + places.target());
        if (places == SurveyPlaces.PLANE) {
            addQuestions(questions, "covering --radius 35", places.target());
            addQuestions(questions, "circle --radius 35", places.target());
            addQuestions(questions, "line", places.target() + ",80,60");
            for (String norm : List.of("l2", "l1", "squared")) {
                questions.add("move --norm " + norm + " " + places.target());
            }
        }
        return questions;
    }

    private static void addQuestions(List<String> questions, String objective, String target) {
        String problem = " --objective " + objective;
        String aimed = problem + " " + target;
        questions.add("locate" + problem);
        questions.add("verify" + aimed + " --weights FILE");
        if (!objective.equals("line")) {
            questions.add("map" + problem + " --grid 10 --keep-total");
        }
        for (String cost : COSTS) {
            TOTALS.forEach(total -> questions.add("solve" + aimed + cost + total));
            if (!objective.equals("minimax")) {
                Stream.of(" --within 1%", " --within 1% --keep-total-by region", " --budget 0.1 --keep-total")
                        .forEach(share -> questions.add("solve" + aimed + cost + share));
                questions.add("tradeoff" + aimed + cost + " --keep-total");
            }
        }
    }

    static String[] words(String question, String file) {
        return (question.replaceFirst(" ", " FILE ") + " --time-limit " + LIMIT_SECONDS)
                .replace("FILE", file)
                .split(" ", -1);
    }

    /** Answers a command line in this JVM, the reading of its file included. */
    Status ask(String[] words) {
        Question question = Question.valueOf(words[0].toUpperCase(Locale.ROOT));
        Options options = Options.NONE.withText(question.option("file"), words[1]);
        for (int i = 2; i < words.length; i++) {
            String key = words[i].substring("--".length());
            options = options.withText(question.option(key), words[i + 1].startsWith("--") ? "true" : words[++i]);
        }
        try {
            return study.ask(question, options, name -> NamedInput.of(Path.of(name)))
                    .status();
        } catch (LimitReachedException e) {
            return Status.LIMIT;
        }
    }
}
