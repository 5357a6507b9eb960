package org.invloc.internal.dual.program;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;

/**
 * A program whose groups of clients must also reach their totals. Its answers have a multiplier for each group first,
 * and then one for each row. A group's multiplier adds to the reward of each of its members.
 */
public record GroupedProgram(MasterProgram ungrouped, GroupTotals groups) {
    public Clients clients() {
        return ungrouped.clients();
    }

    public int size() {
        return ungrouped.size();
    }

    public List<ProgramRow> rows() {
        return ungrouped.rows();
    }

    public Deadline deadline() {
        return ungrouped.deadline();
    }

    /** Returns the program with the same rows and groups, over clients with other prices or bounds. */
    public GroupedProgram over(Clients others) {
        return new GroupedProgram(new MasterProgram(others, rows(), deadline()), groups);
    }

    /** Returns the present program with an ordinary row for each group, ahead of the others. */
    public MasterProgram withGroupsAsRows() {
        MasterProgram dense = ungrouped.over(clients());
        for (int group = 0; group < groups.count(); group++) {
            dense.rows().add(groups.asRow(group, clients()));
        }
        dense.rows().addAll(rows());
        return dense;
    }

    /** Puts the multipliers of the groups and of the rows end to end. */
    public static Values join(double[] ofGroups, Values ofRows) {
        return Values.generate(
                ofGroups.length + ofRows.size(),
                m -> m < ofGroups.length ? ofGroups[m] : ofRows.get(m - ofGroups.length));
    }

    /** Returns the rows' part of all multipliers, with zeros for rows that were added later. */
    public Values ofRows(Values multipliers) {
        int first = groups.count();
        return Values.generate(rows().size(), r -> first + r < multipliers.size() ? multipliers.get(first + r) : 0);
    }

    /** Returns a ray if the bounds alone keep some group from its total. */
    public Optional<ProgramAnswer> rayOfOneGroup() {
        for (int group = 0; group < groups.count(); group++) {
            int sign = groups.signIfOutOfReach(group, clients());
            if (sign != 0) {
                double[] ray = new double[groups.count() + rows().size()];
                ray[group] = sign;
                return Optional.of(new ProgramAnswer.Ray(Values.owning(ray)));
            }
        }
        return Optional.empty();
    }
}
