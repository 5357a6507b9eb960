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
final class SpeedSurvey {
    private static final int LIMIT_SECONDS = 5;
    private static final List<String> COSTS = List.of(
            "", " --cost quadratic --relative", " --cost chebyshev --relative", " --cost hamming --max-increase 100%");
    private static final List<String> TOTALS = List.of("", " --keep-total", " --keep-total-by region");

    private final Study study = Study.of(SpeedSurvey.class.getClassLoader());
    private final Scale scale;
    private final ResultTables report;
    private final long seed = Optional.ofNullable(System.getenv("SURVEY_SEED"))
            .map(Long::parseLong)
            .orElseGet(() -> new Random().nextLong(1_000_000));

    SpeedSurvey(Scale scale, ResultTables report) {
        this.scale = scale;
        this.report = report;
    }

    void everyQuestion() {
        for (SurveyPlaces places : SurveyPlaces.values()) {
            for (int size : List.of(scale.large() / 1000, scale.large() / 10)) {
                measure(places, size, questions(places), LIMIT_SECONDS);
            }
        }
    }

    /** The questions about towns that take longest for their size. */
    void towns() {
        SurveyPlaces towns = SurveyPlaces.GLOBE;
        long limit = scale.limit().toSeconds();
        String curve = "tradeoff --cost chebyshev --relative --keep-total " + towns.target();
        String minimax = "solve --objective minimax --keep-total-by region --max-decrease 50% " + towns.target();
        measure(towns, scale.large(), List.of(curve), limit);
        measure(towns, scale.large() / 10, List.of("map --grid 30"), limit);
        measure(towns, 3000, List.of(minimax), limit);
    }

    private void measure(SurveyPlaces places, int size, List<String> questions, long limit) {
        String file = Scratch.table(places.lines(size, seed));
        for (String question : questions) {
            String[] words = words(question, file, limit);
            long start = System.nanoTime();
            Status status = ask(words);
            String java = ResultTables.time((System.nanoTime() - start) / 1e9);
            String command = status == Status.LIMIT
                    ? "not run"
                    : ResultTables.time(TimedCommand.invloc(words).secondsToAnyAnswer());
            report.add(
                    List.of("Question, on seed " + seed, "Clients", "Status", "Java", "Command line"),
                    List.of(
                            "`" + question + "`",
                            ResultTables.clients(size) + ", " + places.name().toLowerCase(Locale.ROOT),
                            status.id(),
                            java,
                            command));
        }
    }

    /** Returns command lines without their file. */
    static List<String> questions(SurveyPlaces places) {
        boolean isPlane = places == SurveyPlaces.PLANE;
        List<String> questions = new ArrayList<>();
        addQuestions(questions, "minisum", places.target());
        addQuestions(questions, "minimax", places.target());
        addQuestions(questions, "covering --radius " + (isPlane ? 35 : 200), places.target());
        Stream.of("risk --drift 20% ", "risk --within 10% ", "move ")
                .forEach(question -> questions.add(question + places.target()));
        if (isPlane) {
            addQuestions(questions, "circle --radius 35", places.target());
            addQuestions(questions, "line", places.target() + ",80,60");
            Stream.of("l1 ", "squared ").forEach(norm -> questions.add("move --norm " + norm + places.target()));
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

    static String[] words(String question, String file, long limit) {
        return (question.replaceFirst(" ", " FILE ") + " --time-limit " + limit)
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
