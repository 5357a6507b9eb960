package org.invloc.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code ./invloc serve} with one file of clients, until it is closed. */
final class RunningServer implements AutoCloseable {
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process process;
    private final URI address;
    private final String file;

    RunningServer(String clients) {
        try {
            process = new ProcessBuilder("./invloc", "serve", "--no-browser").start();
            address = URI.create(process.inputReader(StandardCharsets.UTF_8).readLine());
            file = post("files?name=clients.csv", Files.readString(Path.of(clients)))
                    .replaceAll("(?s).*\"(\\w+)\".*", "$1");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the wall time of a solve with these members of JSON, which must end as optimal. */
    double seconds(String options) {
        long start = System.nanoTime();
        String answer = post("solve", "{\"file\": \"" + file + "\", " + options + "}");
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!answer.contains("\"status\": \"optimal\"")) {
            throw new IllegalStateException("The server answered " + answer);
        }
        return seconds;
    }

    private String post(String path, String body) {
        HttpRequest request = HttpRequest.newBuilder(address.resolve("/api/" + path))
                .header("Authorization", address.getQuery().replace("token=", "Bearer "))
                .POST(BodyPublishers.ofString(body))
                .build();
        return http.sendAsync(request, HttpResponse.BodyHandlers.ofString())
                .join()
                .body();
    }

    @Override
    public void close() {
        process.destroy();
    }
}
