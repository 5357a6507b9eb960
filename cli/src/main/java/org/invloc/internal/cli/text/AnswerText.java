package org.invloc.internal.cli.text;

import java.util.List;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Location;
import org.invloc.api.MoveResult;
import org.invloc.api.Result;
import org.invloc.api.TradeOff;
import org.invloc.api.Verdict;
import org.invloc.document.AnswerContext;

/** An answer as lines for a terminal. */
public final class AnswerText {
    private AnswerText() {}

    public static List<String> lines(Answer answer, AnswerContext context) {
        Clients clients = context.clients();
        if (answer instanceof Result result) {
            return ResultText.lines(result, clients);
        } else if (answer instanceof Location location) {
            return LocationText.lines(location, clients);
        } else if (answer instanceof Verdict verdict) {
            return VerdictText.lines(verdict, verdict.target(), clients);
        } else if (answer instanceof CostMap map) {
            return CostMapText.lines(map, clients);
        } else if (answer instanceof TradeOff curve) {
            return TradeOffText.lines(curve, clients);
        }
        return MoveText.lines((MoveResult) answer);
    }
}
