package org.invloc.internal.study.survey;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Options;
import org.invloc.formats.source.NamedInput;
import org.invloc.study.Question;
import org.junit.jupiter.api.Test;

class SurveyTest {
    private static final Surveyor SURVEYOR = new Surveyor(SurveyTest.class.getClassLoader());

    /** Each input is named by its content. */
    private static NamedInput input(String content) {
        return NamedInput.of("table.csv", content.getBytes(UTF_8));
    }

    private static Options file(String content) {
        return Options.NONE.withText(Question.SOLVE.option("file"), content);
    }

    @Test
    void tellsWhichColumnPlaysWhichRole() {
        Survey survey = SURVEYOR.clients(file("y,note,shop,x,demand\n1,new,A,2,7\n3,,B,4,9\n"), SurveyTest::input);

        assertThat(survey.outline().roles()).containsAllEntriesOf(Map.of("y", 0, "x", 3, "weight", 4));
        assertThat(survey.outline().firstRows())
                .containsExactly(List.of("1", "new", "A", "2", "7"), List.of("3", "", "B", "4", "9"));
        assertThat(survey.context().orElseThrow().clients().weights().sum()).isEqualTo(16);
        assertThat(survey.refusal()).isEmpty();
    }

    @Test
    void aRefusedFileStillShowsItsColumns() {
        Survey survey = SURVEYOR.clients(file("id,x,y,demand,population\nA,1,2,3,4\n"), SurveyTest::input);

        assertThat(survey.refusal().orElseThrow()).contains("`column weight=NAME`");
        assertThat(survey.outline().headings()).containsExactly("id", "x", "y", "demand", "population");
        assertThat(survey.outline().roles()).isEqualTo(Map.of("id", 0, "x", 1, "y", 2));
        assertThat(survey.context()).isEmpty();
    }

    @Test
    void refusedSitesShowTheirColumnsAndLeaveTheClientsRead() {
        Options options = file("id,x,y,weight\nWest,0,0,10\nEast,4,0,4\n")
                .withText(Question.SOLVE.option("sites"), "name,x,y,rent\nMill,1,1,70\nQuay,2,soon,90\nYard,3,1,50\n");

        Survey survey = SURVEYOR.network(options, SurveyTest::input);

        assertThat(survey.refusal().orElseThrow()).contains("soon");
        assertThat(survey.context().orElseThrow().clients().size()).isEqualTo(2);
        assertThat(survey.siteOutlines().get(0).headings()).containsExactly("name", "x", "y", "rent");
    }

    @Test
    void aNetworkHasItsCandidatesAndNeedsNoPlaces() {
        Options options = file("id,weight\nWest,10\nEast,4\n")
                .withText(Question.SOLVE.option("matrix"), "town,North,South\nWest,1,4\nEast,3,1\n");

        Clients clients = SURVEYOR.network(options, SurveyTest::input)
                .context()
                .orElseThrow()
                .clients();

        assertThat(clients.attachment(Candidates.class).orElseThrow().ids()).containsExactly("North", "South");
    }
}
