package org.invloc.internal.core.loop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.RayCheck;

/**
 * Picks out of a Farkas ray the groups that stand in the way.
 *
 * <p>A ray has a multiplier for nearly every group, though few may matter. The other rows combine to Σ pᵢŵᵢ ≥ b. A
 * group's reach is the most that its clients can add to that sum, and it is greater once the group is freed from its
 * total. Groups are freed, the least gain first, for as long as the row still falls short. The rest are in the way.
 */
final class ObstructingGroups {
    /** What one group can add to the combined row with its total kept, and how much more without. */
    private record Reach(LinearRow group, double kept, double gainIfFreed) {}

    private ObstructingGroups() {}

    /** Returns the groups without which the proof fails, first those that pull hardest against the target. */
    static List<LinearRow> in(Map<Row, Double> proof, List<LinearRow> groups, Clients clients) {
        if (groups.isEmpty()) {
            return groups;
        }
        Map<Row, Double> others = new LinkedHashMap<>(proof);
        groups.forEach(others::remove);
        double[] combined = new double[clients.size()];
        others.forEach((row, multiplier) -> {
            Values coefficients = ((LinearRow) row).coefficients();
            Arrays.setAll(combined, i -> combined[i] + multiplier * coefficients.get(i));
        });
        List<Reach> reaches = new ArrayList<>();
        for (LinearRow group : groups) {
            if (proof.containsKey(group)) {
                double kept = reach(group, proof.get(group), combined, clients);
                reaches.add(new Reach(group, kept, reach(group, 0, combined, clients) - kept));
            }
        }
        reaches.sort(Comparator.comparingDouble(Reach::gainIfFreed));
        double shortfall = shortfall(proof, clients);
        int freed = 0;
        while (freed < reaches.size() && reaches.get(freed).gainIfFreed() < shortfall) {
            shortfall -= reaches.get(freed++).gainIfFreed();
        }
        return reaches.subList(freed, reaches.size()).stream()
                .sorted(Comparator.comparingDouble(Reach::kept))
                .map(Reach::group)
                .toList();
    }

    private static double shortfall(Map<Row, Double> proof, Clients clients) {
        List<LinearRow> rows =
                proof.keySet().stream().map(LinearRow.class::cast).toList();
        return RayCheck.of(clients, rows, Values.generate(rows.size(), r -> proof.getOrDefault(rows.get(r), 0.0)))
                .shortfall();
    }

    /** Returns the Lagrangian bound on Σ pᵢŵᵢ over a group, given a multiplier for its total. */
    private static double reach(LinearRow group, double multiplier, double[] combined, Clients clients) {
        RayCheck check = new RayCheck();
        check.addConstant(multiplier * group.constant());
        for (int i : group.members()) {
            double size = Math.abs(combined[i]) + Math.abs(multiplier);
            check.addVariable(combined[i] + multiplier, size, clients.lowest(i), clients.highest(i));
        }
        return -check.shortfall();
    }
}
