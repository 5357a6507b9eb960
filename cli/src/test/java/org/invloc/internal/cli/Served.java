package org.invloc.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.stream.Stream;

/** {@code invloc serve}, running in this JVM until it is stopped. The integration tests compile this class too. */
public final class Served {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final Thread server;
    private final URI address;

    public Served(String... more) throws IOException {
        String[] args = Stream.concat(Stream.of("serve", "--no-browser"), Stream.of(more))
                .toArray(String[]::new);
        var printed = new PipedInputStream();
        var out = new PipedOutputStream(printed);
        server = new Thread(() -> Main.run(args, InputStream.nullInputStream(), out, err));
        server.start();
        address = URI.create(new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine());
    }

    public URI address() {
        return address;
    }

    String token() {
        return address.getQuery().substring("token=".length());
    }

    public String errors() {
        return err.toString(UTF_8);
    }

    HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(address.resolve("/api/" + path)).header("Authorization", "Bearer " + token());
    }

    /** Starts a POST of JSON that is written with single quotes. */
    HttpRequest.Builder asking(String question, String json) {
        return request(question).POST(BodyPublishers.ofString(json.replace('\'', '"')));
    }

    static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), BodyHandlers.ofString());
    }

    /** Uploads a file under its path, so that messages name it as the command line does, and returns its id. */
    String upload(String file) throws IOException, InterruptedException {
        var request =
                request("files?name=" + URLEncoder.encode(file, UTF_8)).POST(BodyPublishers.ofFile(Path.of(file)));
        return new ObjectMapper().readTree(send(request).body()).get("id").asText();
    }

    public void stop() throws InterruptedException {
        server.interrupt();
        server.join();
    }
}
