package org.invloc.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.internal.cli.Run.invloc;
import static org.invloc.internal.cli.Served.send;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.invloc.api.Option;
import org.invloc.study.Question;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the API to the command line, whose answers the other tests check. */
class ServerApiTest {
    private static final String DATA = "examples/data/";
    private static final Pattern FILE = Pattern.compile("[\\w-]+\\.csv");
    private static Served served;

    /** One question, as it is typed and as JSON. */
    record Asked(String line, String json) {
        String question() {
            return line.split(" ", 2)[0];
        }

        Run typed(String more) {
            return invloc(FILE.matcher(line).replaceAll(DATA + "$0") + " " + more);
        }

        String withIds() throws Exception {
            String text = json;
            for (MatchResult name : FILE.matcher(json).results().toList()) {
                text = text.replace(name.group(), served.upload(DATA + name.group()));
            }
            return text;
        }
    }

    static List<Asked> questions() {
        return List.of(
                new Asked("solve paper-18.csv --target 3,5", "{'file':'paper-18.csv','target':[3,5],'within':null}"),
                new Asked("solve paper-18.csv --target 90,90 --keep-total", """
                        {'file':'paper-18.csv','target':'90,90','keep-total':true,'relative':false}"""),
                new Asked("tradeoff stores.csv --target 28,24 --steps 3 --column weight=cost_increase", """
                        {'file':'stores.csv','target':[28,24],'steps':3,'column':{'weight':'cost_increase'}}"""),
                new Asked(
                        "risk stores.csv --target 28,24 --drift 20%",
                        "{'file':'stores.csv','target':[28,24],'drift':0.2}"),
                new Asked("move paper-18.csv --target 3,5", "{'file':'paper-18.csv','target':[3,5]}"),
                new Asked("map stores.csv --grid 3", "{'file':'stores.csv','grid':3}"),
                new Asked(
                        "locate towns.csv --sites offers.csv --sites ours.csv --count 3",
                        "{'file':'towns.csv','sites':['offers.csv','ours.csv'],'count':3}"),
                new Asked(
                        "solve towns.csv --matrix road-minutes.csv --target-sites Docks,Mill",
                        "{'file':'towns.csv','matrix':'road-minutes.csv','target-sites':['Docks','Mill']}"));
    }

    @BeforeAll
    static void start() throws IOException {
        served = new Served();
    }

    @AfterAll
    static void stop() throws InterruptedException {
        served.stop();
        assertThat(served.errors()).isEmpty();
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }

    @ParameterizedTest
    @MethodSource("questions")
    void answersWhatTheCommandLinePrints(Asked asked) throws Exception {
        HttpResponse<String> response = send(served.asking(asked.question(), asked.withIds()));
        assertThat(response.body()).isEqualTo(asked.typed("--json").out());
        assertThat(response.statusCode()).isEqualTo(200);
    }

    @Test
    void eightCallersAtOnceGetTheSerialAnswers() throws Exception {
        List<String> serial = new ArrayList<>();
        List<Callable<String>> calls = new ArrayList<>();
        for (int round = 0; round < 3; round++) {
            for (Asked asked : questions()) {
                var request = served.asking(asked.question(), asked.withIds());
                serial.add(send(request).body());
                calls.add(() -> send(request).body());
            }
        }
        ExecutorService callers = Executors.newFixedThreadPool(8);
        List<String> together = new ArrayList<>();
        for (Future<String> answer : callers.invokeAll(calls)) {
            together.add(answer.get());
        }
        callers.shutdown();
        assertThat(together).isEqualTo(serial).allMatch(body -> body.contains("formatVersion"));
    }

    @ParameterizedTest
    @CsvSource({"--out, csv", "--out, json", "--out, geojson", "--report, html"})
    void keptAnswerIsSavedAsTheCommandLineWritesIt(String option, String format, @TempDir Path folder)
            throws Exception {
        Asked asked = new Asked("solve stores.csv --target 28,24", "{'file':'stores.csv','target':[28,24]}");
        List<String> lines = send(served.asking("solve", asked.withIds()).header("Accept", "application/x-ndjson"))
                .body()
                .lines()
                .toList();
        String id = json(lines.get(0)).get("id").asText();
        assertThat(json(lines.get(lines.size() - 1)).get("answer").asText()).isEqualTo(id);
        Path file = folder.resolve("answer." + format);
        asked.typed(option + " " + file);
        assertThat(send(served.request("answers/" + id + "." + format)).body().replace(DATA, ""))
                .isEqualTo(Files.readString(file));
    }

    @Test
    void refusesInTheWordsOfTheCommandLine() throws Exception {
        Asked asked = new Asked("solve stores.csv --within 2%", "{'file':'stores.csv','within':'2%'}");
        HttpResponse<String> response = send(served.asking("solve", asked.withIds()));
        assertThat(response.statusCode()).isEqualTo(400);
        assertThat("invloc: " + json(response.body()).get("error").asText() + "\n")
                .isEqualTo(asked.typed("").err());
        assertThat(send(served.asking("solve", asked.withIds()).header("Accept", "application/x-ndjson"))
                        .body())
                .endsWith(response.body());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {'file':'examples/data/stores.csv'} | the id of no file
            {'matrix':'-'}                      | the id of no file
            {'out':'a.csv'}                     | is unknown
            {'report':'a.html'}                 | is unknown
            {'config':'a.properties'}           | is unknown
            {'plugins':'a.jar'}                 | is unknown
            {'steps':3}                         | It is for tradeoff
            {'norm':'l1','norm':'l2'}           | given twice
            {'target':[[3,5]]}                  | does not fit
            {'target':{'x':3}}                  | does not fit
            {'target':[3,                       | not one JSON object
            {} {}                               | not one JSON object
            []                                  | not one JSON object
            ""                                  | not one JSON object
            """)
    void refusesPathsAndBadJson(String json, String cause) throws Exception {
        HttpResponse<String> response = send(served.asking("solve", json));
        assertThat(response.body()).contains(cause);
        assertThat(response.statusCode()).isEqualTo(400);
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1:PORT, , TOKEN, 200",
        "localhost:PORT, http://localhost:PORT, TOKEN, 200",
        "127.0.0.1:PORT, , TOKEN0, 401",
        "127.0.0.1:PORT, , '', 401",
        "example.org:PORT, , TOKEN, 403",
        "127.0.0.1:1, , TOKEN, 403",
        "127.0.0.1:PORT, http://127.0.0.1:1, TOKEN, 403",
        "127.0.0.1:PORT, null, TOKEN, 403"
    })
    void admitsOnlyItsOwnUser(String host, String origin, String token, int status) throws IOException {
        String head = "GET /api/openapi.json HTTP/1.1\r\nConnection: close\r\nHost: " + host + "\r\n"
                + (origin == null ? "" : "Origin: " + origin + "\r\n")
                + (token.isEmpty() ? "" : "Authorization: Bearer " + token + "\r\n");
        int port = served.address().getPort();
        try (Socket socket = new Socket(served.address().getHost(), port)) {
            socket.getOutputStream()
                    .write((head.replace("PORT", "" + port).replace("TOKEN", served.token()) + "\r\n").getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 " + status);
        }
    }

    @Test
    void describesEveryOptionOfEveryQuestion() throws Exception {
        JsonNode paths = json(send(served.request("openapi.json")).body()).get("paths");
        for (Question question : Question.values()) {
            JsonNode options = paths.get("/api/" + question.id())
                    .at("/post/requestBody/content/application~1json/schema/properties");
            assertThat(options.fieldNames())
                    .toIterable()
                    .containsExactlyElementsOf(
                            question.options().stream().map(Option::key).toList());
        }
    }

    @Test
    void takenPortIsRefused() {
        invloc("serve --no-browser --port ?", served.address().getPort()).isRefusal("is taken", "--port 0");
    }
}
