package org.invloc.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.formats.Samples.PROVENANCE;
import static org.invloc.formats.Samples.assertRefused;
import static org.invloc.formats.Samples.read;
import static org.invloc.formats.Samples.result;
import static org.invloc.formats.Samples.spell;
import static org.invloc.formats.Samples.utf8;
import static org.invloc.formats.Samples.write;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.Line;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Score;
import org.invloc.api.Values;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.junit.jupiter.api.Test;

class ResultWriterTest {
    private static final String CONTEXT = "'geographic':false,'method':'exact','costKind':'linear','keepTotal':false,"
            + "'providers':{'objective':'minisum'},'parameters':{'radius':'2'},'warnings':[]";

    private final Clients clients =
            read("id,x,y,weight,cost_increase~a,0,0.5,2,3~b,-4,0,1,1").clients();
    private final Result optimal = result().optimal(Values.of(2.5, 1), 1.5);
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** Has Jackson check the syntax, and returns the text without white space and with single quotes. */
    private static String compact(byte[] json) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            assertThat(parser.nextToken()).isEqualTo(JsonToken.START_OBJECT);
            assertThat(parser.skipChildren().nextToken()).isNull();
        }
        return new String(json, StandardCharsets.UTF_8).replaceAll("\\s", "").replace('"', '\'');
    }

    private String taken() {
        String text = out.toString(StandardCharsets.UTF_8);
        out.reset();
        return text;
    }

    private String takenJson() throws IOException {
        return compact(utf8(taken()));
    }

    @Test
    void aResultHasTheDocumentedKeys() throws IOException {
        Result result = result().lowerBound(1.25)
                .trace(List.of(
                        Round.of(1, new Point(1, 2), 1.25).withChanges(0.5, 0).withGap(Double.NaN)))
                .details(List.of(
                        new Detail.Quantity("level", "Level", 7), new Detail.Group("holders", "Holders", List.of(1))))
                .approximate(Values.of(2.5, 1), 1.5);

        assertThat(compact(write(OutputFormat.JSON, result, clients)))
                .isEqualTo(
                        "{'formatVersion':1,'status':'approximate','target':[3,5],'cost':1.5,"
                                + "'details':{'level':7,'holders':['b']},'lowerBound':1.25,'within':0,'iterations':1,"
                                + CONTEXT
                                + ",'trace':[{'rival':[1,2],'cost':1.25,'weightChange':0.5,'siteChange':0,'gap':null}],'ids':['a','b'],'weights':[2.5,1]}");
    }

    @Test
    void clientsThatGoByTheirNumbersHaveNoIdsInJson() throws IOException {
        assertThat(compact(write(OutputFormat.JSON, optimal, read("1 2~3 4").clients())))
                .doesNotContain("ids");
    }

    @Test
    void warningsAboutTheInputComeFirst() throws IOException {
        ResultWriter.of(OutputFormat.JSON, AnswerContext.of(clients).plusWarnings(List.of(new Warning("early", "E"))))
                .write(result().warn(new Warning("late", "L")).infeasible("No"), out);

        assertThat(takenJson()).contains("'warnings':[{'code':'early','message':'E'},{'code':'late','message':'L'}]");
    }

    @Test
    void aResultOfOtherClientsIsRefused() {
        ResultWriter writer = ResultWriter.of(OutputFormat.CSV, clients);

        assertThatThrownBy(() -> writer.write(result().optimal(Values.of(1, 2, 3), 0), out))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("for 3 clients, not for 2");
    }

    @Test
    void aResultWithoutWeightsInventsNone() throws IOException {
        Result limit = result().limit(LimitKind.TIME);

        assertThat(compact(write(OutputFormat.JSON, limit, clients)))
                .contains("'limit':'time'")
                .doesNotContain("'weights'", "'cost'");
        assertThat(write(OutputFormat.CSV, limit, clients)).asString().endsWith("\na,0,0.5,2,,,\nb,-4,0,1,,,\n");
        assertThat(compact(write(OutputFormat.GEOJSON, result().infeasible("No"), clients)))
                .contains("'status':'infeasible'", "'explanation':'No'", "'new_weight':null");
    }

    @Test
    void csvAndGeoJsonChargeEachChange() throws IOException {
        Clients geographic = clients.toBuilder().geographic(true).build();

        assertThat(write(OutputFormat.CSV, optimal, geographic))
                .asString()
                .isEqualTo("id,lon,lat,weight,new_weight,change,cost\na,0,0.5,2,2.5,0.5,1.5\nb,-4,0,1,1,0,0\n");
        assertThat(compact(write(OutputFormat.GEOJSON, optimal, geographic)))
                .doesNotContain("crs")
                .contains(
                        "{'type':'Feature','geometry':{'type':'Point','coordinates':[0,0.5]},'properties':{'id':'a','weight':2,'new_weight':2.5,'change':0.5,'cost':1.5}}");
    }

    @Test
    void planarGeoJsonReadsBackAsPlanar() throws IOException {
        ClientFile file = read(write(OutputFormat.GEOJSON, optimal, clients));

        assertThat(spell(file)).isEqualTo("a 0 0.5 2 / b -4 0 1");
        assertThat(file.clients().isGeographic()).isFalse();
    }

    @Test
    void anIdStaysTextInASpreadsheetAndOnATerminal() throws IOException {
        Clients hostile = clients.toBuilder()
                .ids(List.of("=1+1", "a;@b\"\\\033\233")::get)
                .build();

        assertThat(write(OutputFormat.CSV, optimal, hostile))
                .asString(StandardCharsets.UTF_8)
                .contains("\n'=1+1,", "\n\"a;@b\"\"");
        assertThat(compact(write(OutputFormat.JSON, optimal, hostile)))
                .contains("['=1+1','a;@b\\'\\\\\\u001b\\u009b']");
    }

    @Test
    void aLocationIsWrittenInEachFormat() throws IOException {
        Location line = Location.optimal(new Line(new Point(1, 2), new Point(3, 4)), new Score("total", 9), PROVENANCE);

        ResultWriter.of(OutputFormat.JSON, clients).write(line, out);
        assertThat(takenJson())
                .isEqualTo("{'formatVersion':1,'status':'optimal','location':[1,2,3,4],'value':9,'valueLabel':'total',"
                        + CONTEXT + "}");
        ResultWriter.of(OutputFormat.CSV, clients).write(line, out);
        assertThat(taken()).isEqualTo("status,x1,y1,x2,y2,value\noptimal,1,2,3,4,9\n");
        ResultWriter.of(OutputFormat.GEOJSON, clients).write(line, out);
        assertThat(takenJson()).contains("{'type':'LineString','coordinates':[[1,2],[3,4]]}");
    }

    @Test
    void aVerdictIsWrittenInEachFormat() throws IOException {
        Verdict verdict =
                Verdict.of(new Point(0, 0), 2, List.of("No"), PROVENANCE).withBetterSite(new Point(1, 2));

        ResultWriter.of(OutputFormat.JSON, clients).write(verdict, out);
        assertThat(takenJson())
                .isEqualTo("{'formatVersion':1,'accepted':false,'cost':2,'objections':['No'],'betterSite':[1,2],"
                        + CONTEXT + "}");
        ResultWriter.of(OutputFormat.CSV, clients).write(verdict, out);
        assertThat(taken()).isEqualTo("accepted,cost,objections,better_x,better_y\nfalse,2,No,1,2\n");
        ResultWriter.of(OutputFormat.GEOJSON, clients).write(verdict, out);
        assertThat(takenJson()).contains("'accepted':false", "'coordinates':[1,2]");
    }

    @Test
    void aCostMapIsRankedInEachFormat() throws IOException {
        CostMap map = CostMap.ofCandidates(
                List.of(
                        CostMap.Entry.of("far", new Point(9, 9), result().infeasible("No")),
                        CostMap.Entry.of("near", new Point(1, 2), optimal)),
                PROVENANCE);

        ResultWriter.of(OutputFormat.JSON, clients).write(map, out);
        assertThat(takenJson())
                .endsWith(
                        "'sites':[{'id':'near','rank':1,'location':[1,2],'status':'optimal','cost':1.5,'allWeightsZero':false},"
                                + "{'id':'far','rank':2,'location':[9,9],'status':'infeasible','cost':null,'allWeightsZero':false}]}");
        ResultWriter.of(OutputFormat.CSV, clients).write(map, out);
        assertThat(taken())
                .isEqualTo(
                        "id,rank,x,y,status,cost,all_weights_zero\nnear,1,1,2,optimal,1.5,false\nfar,2,9,9,infeasible,,false\n");
        ResultWriter.of(OutputFormat.GEOJSON, clients).write(map, out);
        assertThat(takenJson())
                .contains("{'id':'near','rank':1,'status':'optimal','cost':1.5,'all_weights_zero':false}");
    }

    @Test
    void theExtensionNamesTheFormat() {
        assertThat(OutputFormat.of(Path.of("a.GeoJSON"))).isEqualTo(OutputFormat.GEOJSON);
        assertThat(OutputFormat.of(Path.of("a.csv.json"))).isEqualTo(OutputFormat.JSON);
        assertRefused(() -> OutputFormat.of(Path.of("a.xls"))).hasMessageContaining(".csv, .json, .geojson or .xlsx");
    }
}
