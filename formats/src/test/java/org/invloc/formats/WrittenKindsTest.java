package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.LimitKind;
import org.invloc.api.Location;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.SolverOptions;
import org.invloc.api.Standing;
import org.invloc.api.TradeOff;
import org.invloc.api.Values;
import org.invloc.document.AnswerContext;
import org.junit.jupiter.api.Test;

/** The keys and columns of shares, trade-offs, sets of sites and moves, and geometry on the globe. */
class WrittenKindsTest {
    private static final Provenance MINISUM = Provenance.of(Map.of("objective", "minisum"));
    private static final Point TARGET = new Point(3, 5);
    private static final Standing TODAY = Standing.of(
            Location.optimal(new Point(1, 2), new Score("total", 100), MINISUM), new Score("total", 104), 0.04);

    private final Clients clients = Clients.builder(Values.of(0, -4), Values.of(0.5, 0))
            .weights(Values.of(2, 1))
            .ids(List.of("a", "b")::get)
            .build();
    private final Candidates depots = Candidates.builder(List.of("P", "Q", "R"))
            .matrix(DistanceMatrix.of(new double[][] {{1, 2, 3}, {9, 8, 7}}))
            .count(2)
            .fixed(List.of("P"))
            .build();
    private final SiteSet open = depots.select(List.of("P", "Q"));
    private final Assignment served = Assignment.of(open, new int[] {0, -1}, Values.of(1, 8));

    private interface Writing {
        void to(ResultWriter writer, ByteArrayOutputStream out) throws IOException;
    }

    /** Returns the text, and JSON without its layout and with single quotes. */
    private static String written(OutputFormat format, Clients clients, Writing writing) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writing.to(ResultWriter.of(format, clients), out);
        String text = out.toString(StandardCharsets.UTF_8);
        return format == OutputFormat.CSV
                ? text
                : text.replaceAll("\n *|(?<=\":) ", "").replace('"', '\'');
    }

    private static String written(OutputFormat format, Clients clients, Result result) throws IOException {
        return written(format, clients, (writer, out) -> writer.write(result, out));
    }

    @Test
    void aResultRecordsItsShareItsStandingAndItsSettings() throws IOException {
        Provenance settings = MINISUM.with(SolverOptions.COST, ChangeCost.QUADRATIC)
                .with(SolverOptions.RELATIVE, true)
                .withTotalsKeptBy("region")
                .with(SolverOptions.BUDGET, 4.5);
        Result result =
                Result.builder(TARGET, settings).within(0.01).today(TODAY).optimal(Values.of(5, 1), 4.5);

        assertThat(written(OutputFormat.JSON, clients, result))
                .contains(
                        "'within':0.01,'today':{'bestSite':[1,2],'gap':0.04,'status':'optimal','bestValue':100,'targetValue':104}",
                        "'costKind':'quadratic','keepTotal':false,'relative':true,'keepTotalBy':'region','budget':4.5");
        assertThat(written(OutputFormat.CSV, clients, result)).as("3² / 2").contains("\na,0,0.5,2,5,3,4.5\n");
    }

    @Test
    void anInfeasibleResultGivesTheNearestShareAndWordsItsSettings() throws IOException {
        Result result = Result.builder(TARGET, MINISUM).nearestShare(0.03).infeasible("Use `within`.");

        assertThat(written(
                        OutputFormat.JSON,
                        clients,
                        (writer, out) -> ResultWriter.of(
                                        OutputFormat.JSON,
                                        AnswerContext.of(clients).withSettingNames(name -> "--" + name))
                                .write(result, out)))
                .contains("'explanation':'Use --within.','nearestShare':0.03");
    }

    @Test
    void weightsFoundBeforeALimitAreNotPassedOffAsTheAnswer() throws IOException {
        Result result = Result.builder(TARGET, MINISUM).lowerBound(2).limit(LimitKind.TIME, Values.of(5, 1), 3);

        assertThat(written(OutputFormat.JSON, clients, result))
                .contains("'bestFoundCost':3,'lowerBound':2", "'bestFoundWeights':[5,1]")
                .doesNotContain("'weights'", "'cost'");
        assertThat(written(OutputFormat.CSV, clients, result))
                .startsWith("id,x,y,weight,new_weight,change,cost,best_found_weight\na,0,0.5,2,,,,5\n");
    }

    @Test
    void aTradeOffHasAPointForEachStep() throws IOException {
        List<TradeOff.Step> steps = List.of(
                TradeOff.Step.of(Result.builder(TARGET, MINISUM).within(0.04).optimal(clients.weights(), 0)),
                TradeOff.Step.of(Result.builder(TARGET, MINISUM).lowerBound(7).infeasible("No")));
        Writing curve = (writer, out) -> writer.write(TradeOff.of(TARGET, TODAY, steps, MINISUM), out);

        assertThat(written(OutputFormat.JSON, clients, curve))
                .contains("'today':{'bestSite':[1,2],'gap':0.04,")
                .endsWith("'points':[{'within':0.04,'status':'optimal','cost':0,'lowerBound':0},"
                        + "{'within':0,'status':'infeasible','cost':null,'lowerBound':7}]}");
        assertThat(written(OutputFormat.CSV, clients, curve))
                .isEqualTo("within,status,cost,lower_bound\n0.04,optimal,0,0\n0,infeasible,,7\n");
    }

    @Test
    void aTargetSetNamesItsRivalsAndWhoServesWhom() throws IOException {
        Detail rivals = new Detail.Rivals("rivals", "Rivals", List.of(depots.select(List.of("P", "R"))));
        Result result =
                Result.builder(open, MINISUM).details(List.of(served, rivals)).optimal(Values.of(2, 0), 1);

        assertThat(written(OutputFormat.JSON, clients.with(depots), result))
                .contains("'targetSites':['P','Q']", "'details':{'rivals':[{'close':['Q'],'open':['R']}]}")
                .contains("'fixedSites':['P']", "'servedBy':['P',null]");
        assertThat(written(OutputFormat.CSV, clients, result))
                .isEqualTo("id,x,y,weight,new_weight,change,cost,served_by,distance\n"
                        + "a,0,0.5,2,2,0,0,P,1\nb,-4,0,1,0,-1,1,,8\n");
    }

    @Test
    void theBestSetListsClientsThatHaveNoPlacesWithoutAny() throws IOException {
        Clients nowhere = Clients.builder(2).build();
        Location best = Location.limit(open, new Score("total", 9), new Score("total", 8), MINISUM)
                .withDetails(List.of(served));
        Writing location = (writer, out) -> writer.write(best, out);

        assertThat(written(OutputFormat.JSON, nowhere, location))
                .contains("'status':'limit','sites':['P','Q'],'value':9", "'bound':8", "'servedBy':['P',null]");
        assertThat(written(OutputFormat.CSV, nowhere, location))
                .isEqualTo("id,weight,served_by,distance\n1,1,P,1\n2,1,,8\n");
        assertThat(written(OutputFormat.GEOJSON, nowhere, location))
                .contains("'geometry':null,'properties':{'id':'1','weight':1,'served_by':'P','distance':1}");
    }

    private static Writing moving(Clients clients, Values x, Values y) {
        MoveRequest request = MoveRequest.of(clients, TARGET);
        MoveResult result = MoveResult.optimal(request, Moves.of(request.mobility(), x, y), 0, MINISUM);
        return (writer, out) -> writer.write(result, out);
    }

    @Test
    void aMoveIsALineAndAClientThatStaysAPoint() throws IOException {
        Writing moves = moving(clients, Values.of(0, -1), Values.of(0.5, 2));

        assertThat(written(OutputFormat.JSON, clients, moves))
                .contains("'status':'optimal','target':[3,5],'cost':5")
                .endsWith("'ids':['a','b'],'places':[[0,0.5],[-1,2]]}");
        assertThat(written(OutputFormat.CSV, clients, moves))
                .isEqualTo("id,x,y,weight,new_x,new_y,cost\na,0,0.5,2,0,0.5,0\nb,-4,0,1,-1,2,5\n");
        assertThat(written(OutputFormat.GEOJSON, clients, moves))
                .contains(
                        "{'type':'Point','coordinates':[0,0.5]}",
                        "{'type':'LineString','coordinates':[[-4,0],[-1,2]]}");
        assertThatThrownBy(() -> written(OutputFormat.CSV, Clients.builder(3).build(), moves))
                .hasMessageContaining("for 2 clients, not for 3");
    }

    @Test
    void geoJsonWrapsLongitudesOnTheGlobeAndNowhereElse() throws IOException {
        Clients planar =
                Clients.builder(Values.of(190.1, 180, 360), Values.of(1, 2, 3)).build();
        Clients geographic = planar.toBuilder().geographic(true).build();
        Result result = Result.builder(TARGET, MINISUM).infeasible("No");

        assertThat(written(OutputFormat.GEOJSON, geographic, result)).contains("[-169.9,1]", "[180,2]", "[0,3]");
        assertThat(written(OutputFormat.GEOJSON, planar, result)).contains("[190.1,1]", "[360,3]");
        assertThat(written(OutputFormat.CSV, geographic, result)).contains("\n1,190.1,1,");
    }

    @Test
    void aLineIsCutAtTheAntimeridian() throws IOException {
        Clients one =
                Clients.builder(Values.of(178), Values.of(0)).geographic(true).build();

        assertThat(written(OutputFormat.GEOJSON, one, moving(one, Values.of(186), Values.of(4))))
                .contains("{'type':'MultiLineString','coordinates':[[[178,0],[180,1]],[[-180,1],[-174,4]]]}");
    }
}
