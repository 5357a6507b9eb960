package org.invloc.internal.dual.quadratic;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * Carries the {@link DualHessian} of many rows from step to step. A step brings one new row, which takes O(kn), and
 * frees or stops a few clients, who take O(k²) each.
 */
final class CarriedHessian {
    /** Fewer rows are summed afresh, which takes little longer and rounds less. */
    private static final int MANY_ROWS = 8;

    /** Once a diagonal entry has fallen to this share, the rounding of what was taken off it may matter. */
    private static final double WORN = 0.5;

    private final GroupedProgram program;
    private List<Integer> rows = List.of();
    private Values sensitivities = Values.of();
    private double[][] sums = new double[0][];

    /** For each row of the program, the largest diagonal entry since it was summed afresh. */
    private double[] peaks = new double[0];

    CarriedHessian(GroupedProgram program) {
        this.program = program;
    }

    /** Returns a matrix that the caller may overwrite. */
    double[][] at(DualPoint point, List<Integer> active) {
        Values now = point.sensitivities();
        // A group's mean moves with any member, so its sums cannot be carried.
        boolean carries = rows.size() >= MANY_ROWS && program.groups().count() == 0;
        sums = carries ? updated(now, active) : DualHessian.of(program, now, rowsAt(active));
        if (carries && isWorn(active)) {
            sums = DualHessian.of(program, now, rowsAt(active));
            carries = false;
        }
        peaks = Arrays.copyOf(carries ? peaks : new double[0], program.rows().size());
        for (int a = 0; a < sums.length; a++) {
            peaks[active.get(a)] = Math.max(peaks[active.get(a)], sums[a][a]);
        }
        rows = List.copyOf(active);
        sensitivities = now;
        return Arrays.stream(sums).map(double[]::clone).toArray(double[][]::new);
    }

    private double[][] updated(Values now, List<Integer> active) {
        Values changes = Values.generate(now.size(), i -> now.get(i) - sensitivities.get(i));
        double[][] next = DualHessian.of(program, changes, rowsAt(active));
        int[] places = active.stream().mapToInt(rows::indexOf).toArray();
        for (int a = 0; a < next.length; a++) {
            for (int b = 0; b < next.length; b++) {
                next[a][b] += places[a] < 0 || places[b] < 0 ? 0 : sums[places[a]][places[b]];
            }
        }
        for (int a = 0; a < next.length; a++) {
            if (places[a] < 0) {
                sumAfresh(a, now, rowsAt(active), next);
            }
        }
        return next;
    }

    private static void sumAfresh(int place, Values now, List<ProgramRow> all, double[][] into) {
        ProgramRow row = all.get(place);
        Values weighted = Values.generate(now.size(), i -> now.get(i) * row.coefficient(i));
        for (int b = 0; b < into.length; b++) {
            into[place][b] = -all.get(b).homogeneous().balance(weighted).shortfall();
            into[b][place] = into[place][b];
        }
    }

    private boolean isWorn(List<Integer> active) {
        return IntStream.range(0, sums.length)
                .anyMatch(a -> active.get(a) < peaks.length && sums[a][a] < WORN * peaks[active.get(a)]);
    }

    private List<ProgramRow> rowsAt(List<Integer> indices) {
        return indices.stream().map(program.rows()::get).toList();
    }
}
