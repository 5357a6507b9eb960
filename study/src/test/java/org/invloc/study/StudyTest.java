package org.invloc.study;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.invloc.api.CostMap;
import org.invloc.api.CountCurve;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.Margins;
import org.invloc.api.Options;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.SolverOptions;
import org.invloc.api.Status;
import org.invloc.api.Warning;
import org.invloc.api.spi.Objective;
import org.invloc.formats.source.NamedInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With weights a ≥ b at the two ends, the middle is within a share s of the best site once a ≤ (1 + 2s) b. */
class StudyTest {
    private static final Map<String, String> UPLOADS = Map.of(
            "ends", "id,x,y,weight\nWest,-2,0,10\nEast,0,0,4\n",
            "gappy", "id,x,y,weight\nWest,,0,10\nEast,0,0,4\n",
            "ours", "id,x,y\nMiddle,-1,0\n",
            "offers", "id,x,y\nAtEast,0,0\nAtWest,-2,0\n",
            "roads", "town,North,South\nWest,1,4\nEast,3,1\n",
            "even", "id,new_weight\nWest,4\nEast,4\n");

    private static final Study STUDY = Study.of(StudyTest.class.getClassLoader());

    private static Reply ask(Question question, String settings) {
        return ask(STUDY, question, settings);
    }

    private static Reply ask(Study study, Question question, String settings) {
        Options options = Options.NONE;
        for (String setting : settings.split(" ", -1)) {
            String[] pair = setting.split("=", 2);
            options = options.withText(question.option(pair[0]), pair[1]);
        }
        return study.ask(question, options, StudyTest::upload);
    }

    private static NamedInput upload(String id) {
        return NamedInput.of(id + ".csv", UPLOADS.getOrDefault(id, "").getBytes(UTF_8));
    }

    @Test
    void manyThreadsAskOnOneDiscovery() {
        List<String> searched = new CopyOnWriteArrayList<>();
        Study study = Study.of(new ClassLoader(StudyTest.class.getClassLoader()) {
            @Override
            public Enumeration<URL> getResources(String name) throws IOException {
                searched.add(name);
                return super.getResources(name);
            }
        });
        String objectives = "META-INF/services/" + Objective.class.getName();
        assertThat(searched).contains(objectives);
        searched.clear();

        IntStream.range(0, 50).parallel().forEach(percent -> {
            Reply reply = ask(study, Question.SOLVE, "file=ends target=-1,0 within=" + percent + "%");
            assertThat(((Result.Optimal) reply.answer()).cost()).isCloseTo(10 / (1 + percent / 50.0) - 4, within(1e-6));
        });
        assertThat(searched).doesNotContain(objectives);
    }

    @Test
    void sitesAndAMatrixComeAsBytesToo() {
        Location among = (Location)
                ask(Question.LOCATE, "file=ends sites=ours sites=offers").answer();
        assertThat(among.score().value()).isEqualTo(4 * 2);
        Location byRoad =
                (Location) ask(Question.LOCATE, "file=ends matrix=roads").answer();
        assertThat(byRoad.score().value()).isEqualTo(10 * 1 + 4 * 3);
    }

    @Test
    void rejectedWeightsAreInfeasible() {
        String question = "file=ends target=-1,0 weights=";
        assertThat(ask(Question.VERIFY, question + "even").status()).isEqualTo(Status.OPTIMAL);
        assertThat(ask(Question.VERIFY, question + "ends").status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void mapJoinsItsSitesAndFindsTodaysBestOnlyForAPage() {
        Reply reply = ask(Question.MAP, "file=ends sites=ours sites=offers max-increase=0 max-decrease=0");
        assertThat(((CostMap) reply.answer()).entries())
                .extracting(CostMap.Entry::status)
                .containsExactly(Status.INFEASIBLE, Status.INFEASIBLE, Status.OPTIMAL);
        assertThat(reply.status()).isEqualTo(Status.OPTIMAL);
        assertThat(reply.context().bestToday()).isEmpty();
        assertThat(reply.solveContextForPage().bestToday().map(Location::site)).contains(new Point(-2, 0));
    }

    @Test
    void locateGivesMarginsOrTheBestSetOfEachCount() {
        Location best = (Location)
                ask(Question.LOCATE, "file=ends matrix=roads margins=true").answer();
        CountCurve curve = (CountCurve)
                ask(Question.LOCATE, "file=ends matrix=roads count=1-2").answer();

        assertThat(best.margins().orElseThrow().margins())
                .extracting(margin -> ((Margins.Found) margin).amount())
                .containsExactly(22.0, 22.0);
        assertThat(curve.points())
                .extracting(point -> point.location().orElseThrow().score().value())
                .containsExactly(22.0, 14.0);
    }

    @Test
    void contextHasTheWarningsAboutInputsAndOptions() {
        Reply reply = ask(Question.SOLVE, "file=gappy target=0,0 skip-incomplete=true epsilon=0.1");
        assertThat(reply.context().warnings())
                .extracting(Warning::code)
                .containsExactly("skipped-rows", "unused-option");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LOCATE | norm=l1                          | Name their `file`
            LOCATE | file=ends out=answer.csv         | The option "out" is unknown
            LOCATE | file=ends plugins=some.jar       | The option "plugins" is unknown
            LOCATE | file=ends steps=3                | `steps` does not apply to locate. It is for tradeoff.
            LOCATE | file=gappy sites=ours            | gappy.csv, line 2
            LOCATE | file=ends count=1 radius=3       | or give `objective max-cover`
            LOCATE | file=ends margins=true           | those of candidate sites
            LOCATE | file=ends count=1-2 margins=true | those of one best set
            LOCATE | file=ends count=2-1              | or a range, such as 3-8
            LOCATE | file=ends count=1-3              | there are 2 candidates
            SOLVE  | file=ends count=1-2              | a range is only for locate
            VERIFY | file=ends target=0,0             | Give `weights FILE`
            MAP    | file=ends grid=2 sites=ours      | Give either
            """)
    void whatCannotWorkIsRefusedWithoutAFlag(Question question, String settings, String words) {
        assertThatThrownBy(() -> ask(question, settings))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words)
                .hasMessageNotContaining("--");
    }

    @Test
    void optionOfAnotherQuestionIsNotPassedOver() {
        Options options = Options.NONE.with(SolverOptions.RELATIVE, true);
        assertThatThrownBy(() -> STUDY.ask(Question.LOCATE, options, StudyTest::upload))
                .hasMessageContaining("`relative` does not apply to locate");
    }

    @Test
    void solverThatCannotWorkIsRefusedBeforeAnythingIsRead() {
        Options options =
                Options.NONE.withText(Question.LOCATE.option("file"), "ends").with(SolverOptions.NORM, "l0.5");
        assertThatThrownBy(() -> STUDY.ask(Question.LOCATE, options, id -> {
                    throw new AssertionError("read " + id);
                }))
                .isInstanceOf(InvalidInputException.class);
    }
}
