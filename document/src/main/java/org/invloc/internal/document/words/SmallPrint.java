package org.invloc.internal.document.words;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.invloc.api.Answer;
import org.invloc.api.Candidates;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Provenance;
import org.invloc.document.AnswerContext;

/** What surrounds an answer of any kind: the warnings, and how it was computed. */
public final class SmallPrint {
    private static final int MOST_WARNINGS = 20;

    private SmallPrint() {}

    /** The answer's own come first, so that a flood from the input cannot push them out. */
    public static List<String> warnings(Answer answer, AnswerContext context) {
        List<String> all = Stream.concat(answer.warnings().stream(), context.warnings().stream())
                .map(warning -> Names.message(context.worded(warning.message())))
                .distinct()
                .toList();
        if (all.size() <= MOST_WARNINGS) {
            return all;
        }
        String rest = "and " + Amounts.full(all.size() - MOST_WARNINGS) + " more";
        return Stream.concat(all.stream().limit(MOST_WARNINGS), Stream.of(rest)).toList();
    }

    /** Returns the credit that the source of the distances asks for, or else an empty text. */
    public static Optional<String> credit(AnswerContext context) {
        return context.served()
                .attachment(Candidates.class)
                .flatMap(Candidates::matrix)
                .flatMap(DistanceMatrix::source)
                .map(source -> Names.message(source.credit()));
    }

    /** Lists the providers and their parameters. */
    public static String providers(Provenance provenance) {
        return Names.message(Stream.of(provenance.providers(), provenance.parameters())
                .flatMap(settings -> settings.entrySet().stream())
                .map(setting -> setting.getKey() + " " + setting.getValue())
                .collect(Collectors.joining(" · ")));
    }

    /** Lists the providers, and the settings under which weights were changed. */
    public static String settings(Provenance provenance) {
        StringJoiner settings = new StringJoiner(" · ").add(providers(provenance));
        settings.add("cost " + provenance.cost().id());
        if (provenance.isRelative()) {
            settings.add("relative prices");
        }
        if (provenance.keepsTotal()) {
            settings.add("total kept");
        }
        provenance.totalsKeptBy().ifPresent(name -> settings.add("totals kept by " + Names.quoted(name)));
        if (provenance.within() > 0) {
            settings.add("within " + Amounts.share(provenance.within()));
        }
        provenance.budget().ifPresent(budget -> settings.add("budget " + Amounts.full(budget)));
        return settings.add("method " + provenance.method().id()).toString();
    }
}
