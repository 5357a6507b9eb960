package org.invloc.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;

/** Small problems and made-up answers to them, and their pages. */
final class Samples {
    static final String MARKUP = "</script><img src=x onerror=alert(1)><!--{b}&amp;";
    static final Point TARGET = new Point(3, 5);

    /** North rises by 10 at 2 a unit, the client named in markup falls by 2, and east falls by 9, to zero. */
    static final Values NEW_WEIGHTS = Values.of(4, 11, 14, 0);

    private Samples() {}

    static Clients shops() {
        return Clients.builder(Values.of(0, 2, 10, 20), Values.of(0, 8, 1, 6))
                .weights(Values.of(4, 1, 16, 9))
                .costIncrease(Values.filled(4, 2))
                .ids(List.of("west", "north", MARKUP, "east")::get)
                .build();
    }

    /** Returns "Town 0" and so on in rows of 15, with weights from 1 up. */
    static Clients towns(int size) {
        return Clients.builder(Values.generate(size, i -> i % 15), Values.generate(size, i -> Math.floorDiv(i, 15)))
                .weights(Values.generate(size, i -> i + 1))
                .ids(i -> "Town " + i)
                .build();
    }

    static Clients onGlobe(double... longitudesAndLatitudes) {
        int size = longitudesAndLatitudes.length / 2;
        return Clients.builder(
                        Values.generate(size, i -> longitudesAndLatitudes[2 * i]),
                        Values.generate(size, i -> longitudesAndLatitudes[2 * i + 1]))
                .geographic(true)
                .build();
    }

    static Provenance provenance(String objective, String norm, Map<String, String> parameters) {
        return Provenance.of(new TreeMap<>(Map.of("objective", objective, "norm", norm)))
                .withParameters(parameters);
    }

    static Provenance minisum() {
        return provenance("minisum", "l2", Map.of());
    }

    static Result.Builder result() {
        return Result.builder(TARGET, minisum());
    }

    static Result optimal() {
        return result().optimal(NEW_WEIGHTS, 31);
    }

    static Result infeasible() {
        return result().infeasible("The target lies outside the clients.");
    }

    static Result allZero() {
        return result().warn(new Warning(Warning.ALL_WEIGHTS_ZERO, "All sites tie."))
                .optimal(Values.filled(4, 0), 30);
    }

    static Result costing(double cost) {
        return result().optimal(NEW_WEIGHTS, cost);
    }

    static Location bestToday(Site best, double score) {
        return Location.optimal(best, new Score("score", score), minisum());
    }

    static Report withToday(Site best, double bestScore, double targetScore) {
        return Report.of(
                AnswerContext.of(shops()).withToday(bestToday(best, bestScore), new Score("score", targetScore)));
    }

    /** Names the candidates A, B and so on, at (2, 4), (6, 4) and so on. */
    static CostMap candidates(Result... results) {
        List<CostMap.Entry> entries = IntStream.range(0, results.length)
                .mapToObj(i -> CostMap.Entry.of(Character.toString('A' + i), new Point(2 + 4 * i, 4), results[i]))
                .toList();
        return CostMap.ofCandidates(entries, minisum());
    }

    static String html(Report report, Answer answer) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            report.write(answer, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString(StandardCharsets.UTF_8);
    }
}
