package org.invloc.internal.server.workbench;

import com.google.common.collect.Comparators;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpStatus;
import org.invloc.api.Box;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Options;
import org.invloc.document.AnswerContext;
import org.invloc.formats.FileOutline;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.report.html.AnswerHtml;
import org.invloc.internal.server.api.RequestOptions;
import org.invloc.internal.server.api.Solves;
import org.invloc.internal.server.api.Uploads;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.server.http.NamedSettings;
import org.invloc.internal.server.http.Route;
import org.invloc.internal.study.survey.Survey;
import org.invloc.internal.study.survey.Surveyor;
import org.invloc.study.Question;

/** Tells the page how the inputs are read, and what its form and its map need of them before any answer. */
public record Surveys(Surveyor surveyor, Uploads uploads, Solves solves, UnaryOperator<String> settingNames) {
    /** How many ids are offered as one types. Any other can still be typed in full. */
    private static final int MOST_SUGGESTED = 2000;

    public Route route() {
        return Route.of("POST", "/api/workbench/survey/(depot|network)", this::send);
    }

    private void send(Exchange exchange) throws IOException {
        Options options = RequestOptions.read(exchange, Question.SOLVE);
        boolean isNetwork = exchange.part(1).equals("network");
        exchange.send(solves.run(
                exchange,
                progress -> describe(
                        isNetwork
                                ? surveyor.network(options, uploads::get)
                                : surveyor.clients(options, uploads::get))));
    }

    private Members describe(Survey survey) {
        NamedSettings settings = new NamedSettings(settingNames);
        Members json = outline(survey.outline())
                .put(
                        "siteFiles",
                        survey.siteOutlines().stream().map(Surveys::outline).toList())
                .putIfPresent(
                        "refusal",
                        survey.refusal().map(message -> settings.refusal(HttpStatus.BAD_REQUEST_400, message)));
        survey.context().ifPresent(context -> json.putAll(contents(context.withSettingNames(settings))));
        return json.put("settings", settings.all());
    }

    private static Members outline(FileOutline outline) {
        return new Members()
                .put("sheets", outline.sheets())
                .putIfPresent("sheet", outline.sheet())
                .put("headings", outline.headings())
                .put("firstRows", outline.firstRows())
                .put("roles", new Members().putAll(new TreeMap<>(outline.roles())));
    }

    private static Members contents(AnswerContext context) {
        Clients clients = context.clients();
        List<String> warnings = context.warnings().stream()
                .map(warning -> context.worded(warning.message()))
                .toList();
        Members json = new Members()
                .put("count", clients.size())
                .put("total", clients.weights().sum())
                .put("warnings", warnings)
                .put("hasPlaces", clients.hasPlaces())
                .put("geographic", clients.isGeographic())
                .putIfPresent("sites", clients.attachment(Candidates.class).map(Surveys::sites));
        if (clients.hasPlaces()) {
            Box box = clients.box();
            json.put("box", List.of(box.minX(), box.minY(), box.maxX(), box.maxY()))
                    .put("largest", largest(clients))
                    .put("clients", new AnswerHtml(context, "").clientsFragment());
        }
        return json;
    }

    private static List<Members> largest(Clients clients) {
        return IntStream.range(0, clients.size())
                .boxed()
                .collect(Comparators.greatest(MOST_SUGGESTED, Comparator.comparingDouble(clients::weight)))
                .stream()
                .map(i -> new Members().put("id", clients.id(i)).put("place", List.of(clients.x(i), clients.y(i))))
                .toList();
    }

    private static Members sites(Candidates sites) {
        return new Members()
                .put("count", sites.ids().size())
                .put("ids", sites.ids().stream().limit(MOST_SUGGESTED).toList())
                .put("existing", sites.existing().ids());
    }
}
