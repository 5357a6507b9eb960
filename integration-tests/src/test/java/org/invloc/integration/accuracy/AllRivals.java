package org.invloc.integration.accuracy;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.invloc.integration.accuracy.DecimalProgram.DIGITS;
import static org.invloc.integration.accuracy.Roots.root;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists every row of the objectives that have finitely many rivals. */
final class AllRivals {
    private static final BigDecimal[] TARGET = {ZERO, ZERO};
    private static final BigDecimal HALF = new BigDecimal("0.5");
    private static final BigDecimal ROUNDING = new BigDecimal("1e-40");

    private AllRivals() {}

    /** Some best line passes through two clients. */
    static List<BigDecimal[]> lines(Survey survey, double share) {
        BigDecimal[][] places = survey.offsets();
        BigDecimal allowance = ONE.add(BigDecimal.valueOf(share));
        BigDecimal[] own = distances(places, TARGET, places[survey.secondOnLine()]);
        List<BigDecimal[]> rows = new ArrayList<>();
        for (int one = 0; one < places.length; one++) {
            for (int other = 0; other < one; other++) {
                if (squaredDistance(places[one], places[other]).signum() > 0) {
                    BigDecimal[] row = distances(places, places[one], places[other]);
                    Arrays.setAll(row, i -> row[i].multiply(allowance).subtract(own[i], DIGITS));
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static BigDecimal[] distances(BigDecimal[][] places, BigDecimal[] from, BigDecimal[] to) {
        BigDecimal length = root(squaredDistance(from, to));
        return Arrays.stream(places)
                .map(place -> to[0].subtract(from[0])
                        .multiply(place[1].subtract(from[1]))
                        .subtract(to[1].subtract(from[1]).multiply(place[0].subtract(from[0])))
                        .abs()
                        .divide(length, DIGITS))
                .toArray(BigDecimal[]::new);
    }

    /** Some best site is a client, or has two clients on the edge of what it covers. L1 is L∞ on the diagonals. */
    static List<BigDecimal[]> covers(Survey survey, String norm, double share) {
        BigDecimal[][] places = survey.offsets();
        if (norm.equals("l1")) {
            Arrays.setAll(places, i ->
                    new BigDecimal[] {places[i][0].add(places[i][1]), places[i][0].subtract(places[i][1])});
        }
        boolean round = norm.equals("l2");
        BigDecimal radius = BigDecimal.valueOf(survey.radius());
        BigDecimal allowance = ONE.add(BigDecimal.valueOf(share));
        List<BigDecimal[]> rows = new ArrayList<>();
        for (BigDecimal[] one : places) {
            for (BigDecimal[] other : places) {
                BigDecimal[] site = round
                        ? crossing(one, other, radius)
                        : new BigDecimal[] {one[0].add(radius), other[1].add(radius)};
                rows.add(Arrays.stream(places)
                        .map(place -> covered(place, TARGET, radius, round)
                                .multiply(allowance)
                                .subtract(covered(place, site, radius, round)))
                        .toArray(BigDecimal[]::new));
            }
        }
        return rows;
    }

    /** Returns a place at the radius from both clients, or the first client if there is no such crossing. */
    static BigDecimal[] crossing(BigDecimal[] one, BigDecimal[] other, BigDecimal radius) {
        BigDecimal halfX = other[0].subtract(one[0]).multiply(HALF);
        BigDecimal halfY = other[1].subtract(one[1]).multiply(HALF);
        BigDecimal square = halfX.pow(2).add(halfY.pow(2));
        BigDecimal rest = radius.pow(2).subtract(square);
        if (square.signum() == 0 || rest.signum() < 0) {
            return one;
        }
        BigDecimal aside = root(rest.divide(square, DIGITS));
        return new BigDecimal[] {
            one[0].add(halfX).subtract(aside.multiply(halfY)), one[1].add(halfY).add(aside.multiply(halfX))
        };
    }

    private static BigDecimal covered(BigDecimal[] place, BigDecimal[] site, BigDecimal radius, boolean round) {
        BigDecimal square = round
                ? squaredDistance(place, site)
                : place[0].subtract(site[0])
                        .pow(2)
                        .max(place[1].subtract(site[1]).pow(2));
        return square.compareTo(radius.pow(2).add(ROUNDING)) <= 0 ? ONE : ZERO;
    }

    private static BigDecimal squaredDistance(BigDecimal[] one, BigDecimal[] other) {
        return one[0].subtract(other[0]).pow(2).add(one[1].subtract(other[1]).pow(2), DIGITS);
    }
}
