package org.invloc.internal.server.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.server.http.Gate;
import org.invloc.internal.server.http.Route;
import org.invloc.internal.server.http.Router;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Tries the limits with work that ends only when it is stopped. */
@Timeout(60)
class ServerLimitsTest {
    private final Gate gate = new Gate();
    private final Solves solves = new Solves();
    private final Semaphore begun = new Semaphore(0);
    private final Semaphore stopped = new Semaphore(0);
    private final List<Throwable> bugs = new CopyOnWriteArrayList<>();
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Server jetty = new Server();
    private final ServerConnector connector = new ServerConnector(jetty);

    @BeforeEach
    void start() throws Exception {
        List<Route> routes = new ArrayList<>(new Uploads(100_000).routes());
        routes.add(solves.stopRoute());
        routes.add(Route.of("GET", "/api/silent", exchange -> exchange.send(solves.run(exchange, this::endless))));
        routes.add(Route.of(
                "GET", "/api/told", exchange -> exchange.sendLine(solves.runTelling("a", exchange, this::endless))));
        routes.add(Route.of(
                "GET",
                "/api/broken",
                exchange -> solves.run(exchange, progress -> {
                    throw new StackOverflowError();
                })));
        jetty.setHandler(new Router(gate, routes, setting -> setting, bugs::add));
        connector.setHost("127.0.0.1");
        jetty.addConnector(connector);
        jetty.start();
    }

    @AfterEach
    void stop() throws Exception {
        jetty.stop();
    }

    private Members endless(Consumer<String> progress) {
        progress.accept("Half way");
        begun.release();
        while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
        }
        stopped.release();
        return new Members().put("best", 7);
    }

    private HttpRequest.Builder request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + connector.getLocalPort() + "/api/" + path))
                .header("Authorization", "Bearer " + gate.token());
    }

    private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
        return http.send(request.build(), BodyHandlers.ofString());
    }

    private HttpResponse<String> upload(String name, BodyPublisher bytes) throws Exception {
        return send(request("files?name=" + name).POST(bytes));
    }

    private Socket waitingCaller() throws IOException {
        Socket socket = new Socket(connector.getHost(), connector.getLocalPort());
        socket.getOutputStream()
                .write(("GET /api/silent HTTP/1.1\r\nHost: 127.0.0.1:" + connector.getLocalPort()
                                + "\r\nAuthorization: Bearer " + gate.token() + "\r\n\r\n")
                        .getBytes(UTF_8));
        return socket;
    }

    @Test
    void oneSolveTooManyIsRefusedAndEachStopsWhenItsCallerLeaves() throws Exception {
        List<Socket> callers = new ArrayList<>();
        for (int i = 0; i < Solves.MOST_AT_ONCE; i++) {
            callers.add(waitingCaller());
        }
        begun.acquire(callers.size());
        assertThat(send(request("silent")).statusCode()).isEqualTo(429);
        assertThat(stopped.availablePermits()).isZero();
        for (Socket caller : callers) {
            caller.close();
            stopped.acquire();
        }
    }

    @Test
    void stoppedSolveSendsWhatItHas() throws Exception {
        Iterator<String> lines = http.send(request("told").build(), BodyHandlers.ofLines())
                .body()
                .iterator();
        assertThat(lines.next()).isEqualTo("{\"id\": \"a\"}");
        assertThat(lines.next()).isEqualTo("{\"progress\": \"Half way\"}");
        send(request("solves/a").DELETE());
        assertThat(lines).toIterable().containsExactly("{\"best\": 7}");
    }

    @Test
    void failedSolvesFreeTheirPlaces() throws Exception {
        for (int i = 0; i <= Solves.MOST_AT_ONCE; i++) {
            assertThat(send(request("broken")).statusCode()).isEqualTo(500);
        }
        assertThat(bugs).hasSize(Solves.MOST_AT_ONCE + 1);
    }

    @Test
    void uploadsShareTheRoomUntilOneIsDeleted() throws Exception {
        byte[] bytes = new byte[40_000];
        BodyPublisher ofKnownLength = BodyPublishers.ofByteArray(bytes);
        BodyPublisher ofUnknownLength = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(bytes));
        String first = upload("a", ofKnownLength).body();
        assertThat(upload("a", ofUnknownLength).body()).isEqualTo(first);
        assertThat(upload("b", ofKnownLength).statusCode()).isEqualTo(200);
        assertThat(upload("c", ofKnownLength).statusCode()).isEqualTo(413);
        assertThat(upload("c", ofUnknownLength).statusCode()).isEqualTo(413);
        send(request("files/" + first.replaceAll("(?s).*\"(\\w{24})\".*", "$1")).DELETE());
        assertThat(upload("c", ofUnknownLength).statusCode()).isEqualTo(200);
    }
}
