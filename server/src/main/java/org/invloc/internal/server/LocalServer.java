package org.invloc.internal.server;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.server.api.KeptAnswers;
import org.invloc.internal.server.api.OpenApi;
import org.invloc.internal.server.api.Questions;
import org.invloc.internal.server.api.Solves;
import org.invloc.internal.server.api.Uploads;
import org.invloc.internal.server.http.Gate;
import org.invloc.internal.server.http.HttpRefusal;
import org.invloc.internal.server.http.Route;
import org.invloc.internal.server.http.Router;
import org.invloc.internal.server.workbench.AnswerFragments;
import org.invloc.internal.server.workbench.PageFiles;
import org.invloc.internal.server.workbench.PageSession;
import org.invloc.internal.server.workbench.PageSetup;
import org.invloc.internal.server.workbench.Surveys;

/** The API and the workbench, listening on the loopback address until it is closed. */
public final class LocalServer implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";

    private final Gate gate = new Gate();
    private final String ticket = "/open/" + Gate.secret();
    private final Server jetty = new Server();
    private final ServerConnector connector;

    /** @throws InvalidInputException if the port is taken, or the clients' file cannot be read */
    public LocalServer(ServerSetup setup) {
        jetty.setHandler(new Router(gate, routes(setup), setup.settingNames(), setup.bugs()));
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(LOOPBACK);
        connector.setPort(setup.port());
        jetty.addConnector(connector);
        try {
            connector.open();
        } catch (IOException e) {
            throw new InvalidInputException(
                    "The port " + setup.port() + " is taken or not allowed. Give another, or `port 0` for a free one.",
                    e);
        }
        LifeCycle.start(jetty);
    }

    /** Returns the workbench's address, with the token. */
    public URI address() {
        return at("/?token=" + gate.token());
    }

    /** Returns an address that leads to the workbench once. Other users can read a browser's command line. */
    public URI addressForOneUse() {
        return at(ticket);
    }

    /** Waits until the server is closed. */
    public void join() throws InterruptedException {
        jetty.join();
    }

    @Override
    public void close() {
        LifeCycle.stop(jetty);
    }

    private URI at(String path) {
        return URI.create("http://" + LOOPBACK + ":" + connector.getLocalPort() + path);
    }

    private List<Route> routes(ServerSetup setup) {
        Uploads uploads = new Uploads();
        Solves solves = new Solves();
        KeptAnswers answers = new KeptAnswers(solves);
        Questions questions = new Questions(
                setup.study(),
                uploads,
                solves,
                answers,
                context -> context.plusWarnings(setup.warnings()).withSettingNames(setup.settingNames()));
        List<Route> routes = new ArrayList<>(List.of(OpenApi.route(), solves.stopRoute(), ticketRoute()));
        routes.addAll(uploads.routes());
        routes.addAll(answers.routes());
        routes.addAll(questions.routes());
        routes.addAll(PageFiles.routes());
        routes.addAll(new PageSession().routes());
        routes.add(PageSetup.route(setup.study().catalog(), setup.clients(), uploads));
        routes.add(new Surveys(setup.surveyor(), uploads, solves, setup.settingNames()).route());
        routes.add(new AnswerFragments(answers, setup.settingNames()).route());
        return routes;
    }

    private Route ticketRoute() {
        AtomicBoolean used = new AtomicBoolean();
        return Route.of("GET", ticket, exchange -> {
            if (used.getAndSet(true)) {
                throw new HttpRefusal(410, "This address works once. Open the one that the server printed.");
            }
            exchange.redirect(address().toString());
        });
    }
}
