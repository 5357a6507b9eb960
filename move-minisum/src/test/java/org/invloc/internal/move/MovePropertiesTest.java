package org.invloc.internal.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Point;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MovePropertiesTest {
    private static final double ACCURACY = 1e-6;

    private static List<MoveRequest> requests(int size, int ofEachShape) {
        List<MoveRequest> requests = new ArrayList<>();
        for (MoveSamples shape : MoveSamples.values()) {
            for (int seed = 0; seed < ofEachShape; seed++) {
                requests.add(shape.request(new Random(new SplittableRandom(seed).nextLong()), size));
            }
        }
        return requests;
    }

    private static InverseSolver solver(String norm) {
        return InverseSolver.builder().norm(norm).build();
    }

    /** Returns the proved cost, which is infinite if no moves will do. */
    private static double cost(ClientMover mover, MoveRequest request) {
        MoveResult result = mover.move(request);
        assertThat(result.status()).as("%s", result.warnings()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        return result instanceof MoveResult.Solved solved ? solved.moves().cost() : Double.POSITIVE_INFINITY;
    }

    private static void assertSame(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(Double.isFinite(expected) ? ACCURACY * (1 + expected) : 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"squared", "l1", "linf"})
    void costIsThatOfEnumeration(String norm) {
        ClientMover mover = ClientMover.of(solver(norm));
        for (MoveRequest request : requests(5, 25)) {
            MoveEnumeration all = new MoveEnumeration(request);
            assertSame(cost(mover, request), norm.equals("squared") ? all.squared() : all.regions(norm.equals("linf")));
        }
    }

    /** The search may miss the optimum, so it can refute a bound but not a cost; the forward solver does that. */
    @ParameterizedTest
    @ValueSource(doubles = {1.5, 2, 3})
    void directSearchNeverBeatsTheBoundAndMostlyMeetsIt(double p) {
        ClientMover mover = ClientMover.of(solver(p == 1.5 ? "l1.5" : "l" + (int) p));
        List<MoveRequest> requests = requests(3, 8);
        int met = 0;
        for (MoveRequest request : requests) {
            MoveResult result = mover.move(request);
            double bound = result instanceof MoveResult.Infeasible ? Double.POSITIVE_INFINITY : result.lowerBound();
            double found = new MoveEnumeration(request).smooth(p);
            assertThat(bound).isLessThanOrEqualTo(found * (1 + ACCURACY) + ACCURACY);
            met += found <= bound * (1 + 1e-4) + ACCURACY ? 1 : 0;
        }
        assertThat(met).isGreaterThan(requests.size() * 3 / 4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"squared", "l1", "linf", "l2", "l3"})
    void shiftingMirroringAndReorderingLeaveTheCost(String norm) {
        ClientMover mover = ClientMover.of(solver(norm));
        for (MoveRequest request : requests(9, 3)) {
            double cost = cost(mover, request);
            UnaryOperator<Point> shift = at -> new Point(at.x() + 500_000, at.y() - 4_096);
            assertSame(cost(mover, changed(request, shift, i -> i, way -> way)), cost);
            UnaryOperator<Point> mirror = at -> new Point(-at.y(), -at.x());
            assertSame(cost(mover, changed(request, mirror, i -> i, way -> Heading.values()[3 - way.ordinal()])), cost);
            assertSame(cost(mover, changed(request, at -> at, i -> 8 - i, way -> way)), cost);
        }
    }

    private static MoveRequest changed(
            MoveRequest request, UnaryOperator<Point> map, IntUnaryOperator order, UnaryOperator<Heading> turn) {
        Clients old = request.clients();
        int size = old.size();
        Mobility mobility = Mobility.of(Clients.builder(
                        Values.generate(
                                size,
                                i -> map.apply(old.point(order.applyAsInt(i))).x()),
                        Values.generate(
                                size,
                                i -> map.apply(old.point(order.applyAsInt(i))).y()))
                .weights(Values.generate(size, i -> old.weight(order.applyAsInt(i))))
                .build());
        for (Heading way : Heading.values()) {
            mobility = mobility.withPrices(
                            turn.apply(way),
                            Values.generate(size, i -> request.mobility().price(way, order.applyAsInt(i))))
                    .withBounds(
                            turn.apply(way),
                            Values.generate(size, i -> request.mobility().bound(way, order.applyAsInt(i))));
        }
        return MoveRequest.of(mobility, map.apply(request.target()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"squared", "l1", "linf", "l2", "l1.5"})
    void bestSiteForTheNewPlacesIsNoBetterThanTheTarget(String norm) {
        InverseSolver solver = solver(norm);
        int solvedCount = 0;
        for (MoveRequest request : requests(30, 3)) {
            if (ClientMover.of(solver).move(request) instanceof MoveResult.Solved solved) {
                Clients moved = solved.moves().movedClients();
                assertThat(solver.score(moved, request.target()).value())
                        .isLessThanOrEqualTo(solver.locate(moved).score().value() * (1 + 1e-10));
                solvedCount++;
            }
        }
        assertThat(solvedCount).isGreaterThan(10);
    }
}
