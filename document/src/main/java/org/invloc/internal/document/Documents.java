package org.invloc.internal.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.CountCurve;
import org.invloc.api.DistanceTable;
import org.invloc.api.Location;
import org.invloc.api.MoveResult;
import org.invloc.api.Result;
import org.invloc.api.Risk;
import org.invloc.api.TradeOff;
import org.invloc.api.Verdict;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.answers.CostMapDocument;
import org.invloc.internal.document.answers.CountCurveDocument;
import org.invloc.internal.document.answers.LocationDocument;
import org.invloc.internal.document.answers.MoveDocument;
import org.invloc.internal.document.answers.ResultDocument;
import org.invloc.internal.document.answers.RiskDocument;
import org.invloc.internal.document.answers.TradeOffDocument;
import org.invloc.internal.document.answers.VerdictDocument;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.data.CostMapData;
import org.invloc.internal.document.data.CountCurveData;
import org.invloc.internal.document.data.LocationData;
import org.invloc.internal.document.data.MoveData;
import org.invloc.internal.document.data.ResultData;
import org.invloc.internal.document.data.RiskData;
import org.invloc.internal.document.data.TradeOffData;
import org.invloc.internal.document.data.VerdictData;
import org.invloc.internal.document.distances.DistanceTableData;
import org.invloc.internal.document.distances.DistanceTableDocument;
import org.invloc.internal.document.facts.ClientDirectory;
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.layers.SiteLayer;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.words.SiteNames;

/** Knows each kind of answer. A new question adds a line here, and nothing to those who show or write answers. */
public final class Documents {
    private record Kind<A extends Answer>(
            Class<A> type,
            BiFunction<A, AnswerContext, Document> document,
            BiFunction<A, AnswerContext, AnswerData> data) {
        Document documentOf(Answer answer, AnswerContext context) {
            return document.apply(type.cast(answer), context);
        }

        AnswerData dataOf(Answer answer, AnswerContext context) {
            return data.apply(type.cast(answer), context);
        }
    }

    private static final List<Kind<?>> KINDS = List.of(
            new Kind<>(Result.class, ResultDocument::new, ResultData::new),
            new Kind<>(Location.class, LocationDocument::new, LocationData::new),
            new Kind<>(CountCurve.class, CountCurveDocument::new, CountCurveData::new),
            new Kind<>(Verdict.class, VerdictDocument::new, VerdictData::new),
            new Kind<>(CostMap.class, CostMapDocument::new, CostMapData::new),
            new Kind<>(TradeOff.class, TradeOffDocument::new, TradeOffData::new),
            new Kind<>(DistanceTable.class, DistanceTableDocument::new, DistanceTableData::new),
            new Kind<>(Risk.class, RiskDocument::new, RiskData::new),
            new Kind<>(MoveResult.class, MoveDocument::new, MoveData::new));

    private Documents() {}

    /** Returns what the answer says to people. */
    public static Document of(Answer answer, AnswerContext context) {
        return kindOf(answer).documentOf(answer, context);
    }

    /** Returns a document's tables for a page, where one of them always finds any client. */
    public static List<Table> searchableTables(Document document, AnswerContext context) {
        List<Table> tables = new ArrayList<>(document.tables(Room.FULL));
        if (tables.stream().allMatch(table -> table.listing().isEmpty())) {
            tables.add(ClientDirectory.of(context.clients()));
        }
        return tables;
    }

    /** Returns the map of the clients, and of any candidates and existing sites. */
    public static Drawing clientsOf(AnswerContext context) {
        Drawing drawing = new Drawing();
        Clients clients = context.clients();
        new ClientLayer(clients).draw(drawing);
        new SiteLayer(clients, new SiteNames(clients), drawing).drawCandidates();
        return drawing;
    }

    /** Returns what the answer says to programs. */
    public static AnswerData dataOf(Answer answer, AnswerContext context) {
        return kindOf(answer).dataOf(answer, context);
    }

    private static Kind<?> kindOf(Answer answer) {
        return KINDS.stream()
                .filter(kind -> kind.type().isInstance(answer))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        answer.getClass().getName() + " is no answer of Invloc's. Give one that a solver returned."));
    }
}
