package org.invloc.internal.server.workbench;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.Option;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Provider;
import org.invloc.core.Catalog;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.server.api.Uploads;
import org.invloc.internal.server.http.Route;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.study.Question;

/** What the page starts from: the table of options that its form is made of, and any file that it opens on. */
public final class PageSetup {
    private PageSetup() {}

    /**
     * Uploads the clients at once, and returns the route.
     *
     * @throws org.invloc.api.InvalidInputException if their file cannot be read
     */
    public static Route route(Catalog catalog, Optional<NamedInput> clients, Uploads uploads) {
        List<Members> options = StudyOptions.all().stream()
                .sorted(Comparator.comparing(Option::section))
                .map(PageSetup::row)
                .toList();
        List<Members> questions =
                Stream.of(Question.values()).map(PageSetup::question).toList();
        List<String> objectives =
                catalog.providers(Objective.class).stream().map(Provider::id).toList();
        Members setup = new Members()
                .put("options", options)
                .put("questions", questions)
                .put("objectives", objectives)
                .putIfPresent("file", clients.map(file -> upload(file, uploads)));
        return Route.of("GET", "/api/workbench/setup", exchange -> exchange.send(setup));
    }

    private static Members row(Option<?> option) {
        return new Members()
                .put("key", option.key())
                .put("section", option.section().heading())
                .put("kind", option.type().kind().name().toLowerCase(Locale.ROOT))
                .put("help", option.help())
                .put("fallback", option.fallback().orElse(""))
                .put("repeatable", option.isRepeatable())
                .putIfPresent("settles", option.matter());
    }

    private static Members question(Question question) {
        return new Members()
                .put("id", question.id())
                .put("help", question.help())
                .put("keys", question.options().stream().map(Option::key).toList());
    }

    private static Members upload(NamedInput file, Uploads uploads) {
        return new Members().put("id", uploads.add(file.shortName(), file)).put("name", file.shortName());
    }
}
