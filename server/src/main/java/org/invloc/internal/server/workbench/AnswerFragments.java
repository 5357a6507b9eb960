package org.invloc.internal.server.workbench;

import java.io.IOException;
import java.util.function.UnaryOperator;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.report.html.AnswerHtml;
import org.invloc.internal.server.api.KeptAnswer;
import org.invloc.internal.server.api.KeptAnswers;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.server.http.NamedSettings;
import org.invloc.internal.server.http.Route;

/** Gives a kept answer as a part of a page, with the settings that its sentences name. */
public record AnswerFragments(KeptAnswers answers, UnaryOperator<String> settingNames) {
    public Route route() {
        return Route.of("GET", "/api/workbench/answers/(\\w+)", this::send);
    }

    private void send(Exchange exchange) throws IOException {
        KeptAnswer kept = answers.get(exchange.part(1));
        NamedSettings settings = new NamedSettings(settingNames);
        AnswerContext context = answers.pageContext(kept, exchange).withSettingNames(settings);
        String html = new AnswerHtml(context, kept.title()).fragment(kept.answer());
        exchange.send(new Members().put("html", html).put("settings", settings.all()));
    }
}
