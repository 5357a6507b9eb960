package org.invloc.internal.document.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.Answer;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Provenance;
import org.invloc.api.Site;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.document.words.SmallPrint;

/** The members that tell how an answer of any kind came about. */
public final class CommonFields {
    private CommonFields() {}

    /** Returns how the problem was read and solved. A setting that most runs lack appears only if it was given. */
    static Members settingsAndWarnings(Answer answer, AnswerContext context) {
        Provenance provenance = answer.provenance();
        Map<String, Object> settings = new LinkedHashMap<>(provenance.recorded());
        Optional<Object> budget = Optional.ofNullable(settings.remove("budget")); // It follows the groups.
        List<String> fixed = context.served()
                .attachment(Candidates.class)
                .map(sites -> sites.fixed().ids())
                .orElse(List.of());
        return new Members()
                .put("geographic", context.clients().isGeographic())
                .putAll(settings)
                .putIfPresent("keepTotalBy", provenance.totalsKeptBy())
                .putIfPresent("budget", budget)
                .putIf(!fixed.isEmpty(), "fixedSites", fixed)
                .putAll(context.settings())
                .putAll(providersAndWarnings(answer, context));
    }

    public static Members providersAndWarnings(Answer answer, AnswerContext context) {
        List<Warning> warnings = Stream.concat(context.warnings().stream(), answer.warnings().stream())
                .toList();
        return new Members()
                .putIfPresent("credit", SmallPrint.credit(context))
                .put("providers", new Members().putAll(answer.provenance().providers()))
                .put("parameters", new Members().putAll(answer.provenance().parameters()))
                .put("warnings", Members.ofWarnings(warnings, context::worded));
    }

    /** Returns the share that an answer about given weights or many sites allowed, unless it is zero. */
    static Members within(Provenance provenance) {
        return new Members().putIf(provenance.within() > 0, "within", provenance.within());
    }

    /** Returns what the objective adds about a site, except an {@link org.invloc.api.Assignment}, which goes with the clients. */
    static Members details(List<Detail> details, Site about, Clients clients) {
        Members members = new Members();
        for (Detail detail : details) {
            if (detail instanceof Detail.Quantity quantity) {
                members.put(detail.key(), quantity.value());
            } else if (detail instanceof Detail.Group group) {
                members.put(
                        detail.key(), group.clients().stream().map(clients::id).toList());
            } else if (detail instanceof Detail.Rivals rivals) {
                members.put(
                        detail.key(),
                        rivals.sites().stream()
                                .map(rival -> SiteFields.rival(rival, about))
                                .toList());
            }
        }
        return members;
    }
}
